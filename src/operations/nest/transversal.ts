import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Range } from "../../../types/range.js";
import type { JaggedArgument, TransversalRule } from "../../../types/rules/nest.js";
import type { ForwardSource, Source } from "../../../types/source.js";
import { Adaptor } from "../../core/adaptor.js";
import { unsafeCast } from "../../core/cast.js";
import type { Cursor } from "../../core/cursor.js";
import { checkCapabilities, checkCount, rangeError } from "../../core/errors.js";
import { ALL, ASSIGNABLE, FORWARD, INDEXED, LENGTH } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { isView, view } from "../../core/view.js";
import { open } from "../../sources/open.js";

/** A cell is a cursor whose front is the element that is wanted from a row. */
function write<T>(name: string, cell: Cursor<T>, value: T): void {
  checkCapabilities(name, cell.flags, ASSIGNABLE, "a row");
  cell.setFront(value);
}

/** Steps through the rows, passing over those whose cell is empty. */
class Cells<T> extends Adaptor<T, unknown> {
  private readonly name: string;
  private readonly cellOf: (row: unknown) => Cursor<T>;
  private first: Cursor<T> | undefined;
  private last: Cursor<T> | undefined;

  constructor(name: string, capabilities: number, rows: Cursor<unknown>, cellOf: (row: unknown) => Cursor<T>) {
    super(capabilities, rows);
    this.name = name;
    this.cellOf = cellOf;
    this.first = this.last = undefined;
  }

  override empty(): boolean {
    for (const { source } = this; !source.empty(); source.popFront()) {
      if (!(this.first ??= this.cellOf(source.front())).empty()) return false;
      this.first = undefined;
    }
    return true;
  }
  override emptyFromBack(): boolean {
    for (const { source } = this; !source.emptyFromBack(); source.popBack()) {
      if (!(this.last ??= this.cellOf(source.back())).empty()) return false;
      this.last = undefined;
    }
    return true;
  }

  private frontCell(): Cursor<T> {
    if (!this.first) this.empty();
    return unsafeCast(this.first);
  }
  private backCell(): Cursor<T> {
    if (!this.last) this.emptyFromBack();
    return unsafeCast(this.last);
  }

  override front(): T {
    return this.frontCell().front();
  }
  override popFront(): void {
    this.frontCell();
    this.source.popFront();
    this.first = undefined;
  }
  override setFront(value: T): void {
    write(this.name, this.frontCell(), value);
  }
  override back(): T {
    return this.backCell().front();
  }
  override popBack(): void {
    this.backCell();
    this.source.popBack();
    this.last = undefined;
  }
  override setBack(value: T): void {
    write(this.name, this.backCell(), value);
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
  const capabilities = rows.flags & ALL & (jagged ? ~(LENGTH | INDEXED) : ALL);
  if (jagged || !isView(rows)) return new Cells(name, capabilities, rows, cellOf);
  // A row that cannot be written may compute its elements, and its cell remembers the result.
  let latest: [number, Cursor<unknown>] | undefined;
  const cellAt = (at: number): Cursor<unknown> =>
    (latest?.[0] === at && !(latest[1].flags & ASSIGNABLE) ? latest : (latest = [at, cellOf(rows.at(at))]))[1];
  return view(
    capabilities,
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
 * @keeps `forward`, `bidirectional` and `infinite`; `assignable` if the rows have it too. With `{ jagged: false }`, also `length`, `randomAccess` and `slicing`.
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
 * @keeps `forward`, `bidirectional` and `infinite`; `assignable` if the rows have it too. With `{ jagged: false }`, also `length`, `randomAccess` and `slicing`.
 * @cost O(1) to build and for each row.
 */
export function frontTransversal<S extends Source<ForwardSource>, Options extends JaggedArgument = []>(
  source: S,
  ...[options]: Options
): Range<ElementType<ElementType<S>>, TransversalRule<CapabilitiesOf<S>, CapabilitiesOf<ElementType<S>>, Options>> {
  return wrap("frontTransversal", column("frontTransversal", source, 0, options?.jagged));
}
