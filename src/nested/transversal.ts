import type { CapabilitiesOf } from "../../types/capabilities-of.js";
import type { ElementType } from "../../types/element-type.js";
import type { Range } from "../../types/range.js";
import type { JaggedArgument, TransversalRule } from "../../types/rules/nested.js";
import type { ForwardSource, Source } from "../../types/source.js";
import { Filter } from "../algorithm/filter.js";
import { Mapped } from "../algorithm/map.js";
import { Adaptor } from "../core/adaptor.js";
import type { Cursor } from "../core/cursor.js";
import { checkCapabilities, checkCount, rangeError } from "../core/errors.js";
import { ALL, ASSIGNABLE, FORWARD, INDEXED, LENGTH } from "../core/flags.js";
import { wrap } from "../core/handle.js";
import { isView, view } from "../core/view.js";
import { open } from "../sources/open.js";

/** A cell is a cursor whose front is the element that is wanted from a row. */
function write<T>(name: string, cell: Cursor<T>, value: T): void {
  checkCapabilities(name, cell.flags, ASSIGNABLE, "a row");
  cell.setFront(value);
}

class Cells<T> extends Adaptor<T, Cursor<T>> {
  private readonly name: string;

  constructor(name: string, cells: Cursor<Cursor<T>>) {
    super((cells.flags & ALL) | ASSIGNABLE, cells);
    this.name = name;
  }

  override front(): T {
    return this.source.front().front();
  }
  override back(): T {
    return this.source.back().front();
  }
  override setFront(value: T): void {
    write(this.name, this.source.front(), value);
  }
  override setBack(value: T): void {
    write(this.name, this.source.back(), value);
  }
}

function column(name: string, source: unknown, index: number, jagged = true): Cursor<unknown> {
  checkCount(name, "the index", index);
  const rows: Cursor<unknown> = open(name, source);
  let width: number | undefined;
  const cellOf = (row: unknown): Cursor<unknown> => {
    const cell = open(name, row, FORWARD).save();
    if (!jagged && cell.flags & LENGTH && cell.length() !== (width ??= cell.length())) {
      throw rangeError(name, `the rows are jagged: one has ${width} elements and another ${cell.length()}`);
    }
    cell.skip(index);
    if (!jagged && cell.empty()) throw rangeError(name, `the rows are jagged: one has no element at index ${index}`);
    return cell;
  };
  if (jagged || !isView(rows)) {
    const cells = new Mapped(rows.flags & ALL & ~INDEXED, rows, cellOf);
    return new Cells(name, jagged ? new Filter(cells, (cell) => !cell.empty()) : cells);
  }
  // A row that cannot be written may compute its elements, and its cell remembers the result.
  let latest: [number, Cursor<unknown>] | undefined;
  const cellAt = (at: number): Cursor<unknown> =>
    (latest?.[0] === at && !(latest[1].flags & ASSIGNABLE) ? latest : (latest = [at, cellOf(rows.at(at))]))[1];
  return view(
    (rows.flags & ALL) | ASSIGNABLE,
    rows.count,
    { get: (at) => cellAt(at).front(), set: (at, value) => write(name, cellAt(at), value) },
    rows,
  );
}

/**
 * The element at `index` in each row; rows that are too short are skipped. With `{ jagged: false }`, reading a
 * row that is too short, or whose `length` differs from that of another row that was read, is a `RangeError`.
 *
 * @example
 * toArray(transversal([[1, 2], [3], [5, 6]], 1)); // => [2, 6]
 * transversal([[1, 2], [3, 4]], 1, { jagged: false }).opIndex(1); // => 4
 *
 * @needs A source of rows that have `forward`.
 * @keeps `forward`, `bidirectional` and `infinite`, and `assignable` from the rows. With `{ jagged: false }`, also `length`, `randomAccess` and `slicing`.
 * @cost O(1) to build; for each row, O(1) if it has `randomAccess` or `slicing`, and otherwise O(index).
 */
export function transversal<S extends Source<ForwardSource>, Options extends JaggedArgument = []>(
  source: S,
  index: number,
  ...[options]: Options
): Range<ElementType<ElementType<S>>, TransversalRule<CapabilitiesOf<S>, CapabilitiesOf<ElementType<S>>, Options>> {
  return wrap("transversal", column("transversal", source, index, options?.jagged));
}

/**
 * The first element of each row; empty rows are skipped. With `{ jagged: false }`, reading a row that is empty,
 * or whose `length` differs from that of another row that was read, is a `RangeError`.
 *
 * @example
 * toArray(frontTransversal([[1, 2], [], [3]])); // => [1, 3]
 *
 * @needs A source of rows that have `forward`.
 * @keeps `forward`, `bidirectional` and `infinite`, and `assignable` from the rows. With `{ jagged: false }`, also `length`, `randomAccess` and `slicing`.
 * @cost O(1) to build and for each row.
 */
export function frontTransversal<S extends Source<ForwardSource>, Options extends JaggedArgument = []>(
  source: S,
  ...[options]: Options
): Range<ElementType<ElementType<S>>, TransversalRule<CapabilitiesOf<S>, CapabilitiesOf<ElementType<S>>, Options>> {
  return wrap("frontTransversal", column("frontTransversal", source, 0, options?.jagged));
}
