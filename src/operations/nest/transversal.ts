import type { AfterAll } from "../../../types/after/after-all.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Aligned, JaggedArgument } from "../../../types/rules/nest.js";
import type { ForwardSource, Source } from "../../../types/source.js";
import type { Cursor } from "../../core/cursor.js";
import { checkCapabilities, checkCount, checkOptions, rangeError } from "../../core/errors.js";
import { ALL, ASSIGNABLE, COMPUTED, FORWARD, INDEXED, LENGTH } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { isView, type Mapping, view } from "../../core/view.js";
import { isMapCall } from "../../shared/arguments/surplus.js";
import { Filter } from "../../shared/cursors/filtered.js";
import { Fronts } from "../../shared/cursors/fronts.js";
import { JUDGED } from "../../shared/cursors/judged.js";
import { mappedOnce } from "../../shared/cursors/mapped.js";
import { frontOf } from "../../shared/cursors/parts.js";
import { open } from "../../sources/open.js";

/** A cell is a cursor whose front is the element that is wanted from a row. */
function write<T>(name: string, cell: Cursor<T>, value: T): void {
  checkCapabilities(name, cell.flags, ASSIGNABLE, "a row");
  cell.setFront(value);
}

/** Steps through the cells that are not empty. */
class Cells<T> extends Fronts<T> {
  declare source: Filter<Cursor<T>>;
  private readonly name: string;

  constructor(name: string, capabilities: number, rows: Cursor<unknown>, cellOf: (row: unknown) => Cursor<T>) {
    const cells = new Filter(mappedOnce(capabilities, rows, cellOf), (cell) => !cell.empty());
    // A row may find its elements by value.
    super(capabilities | JUDGED, cells, [rows]);
    this.name = name;
  }

  override setFront(value: T): void {
    write(this.name, this.source.front(), value);
  }
  override setBack(value: T): void {
    write(this.name, this.source.back(), value);
  }
  override length(): number {
    const { source, first, last } = this.source;
    return source.length() + [first, last].filter((end) => end && end !== source).length;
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
  const mapping: Mapping<unknown> = {
    get: (at, memo) => frontOf(memo ? memo.call(cellOf, rows.at(at, memo)) : cellOf(rows.at(at)), memo),
    set: (at, value) => write(name, cellOf(rows.at(at)), value),
  };
  // A row may compute its elements.
  return view(capabilities | COMPUTED, rows.count, mapping, rows);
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
export function transversal<S extends Source<ForwardSource>, Options extends JaggedArgument = [], Called = true>(
  source: S,
  index: number,
  ...[options]: Options
): Range<
  ElementType<ElementType<S>>,
  AfterAll<"transversal", [S, ElementType<S>], [Aligned<Options>]>,
  Notes<"transversal", S, Called, AfterAll<"transversal", [S, ElementType<S>], [Aligned<Options>]>>
> {
  return wrap("transversal", column("transversal", source, index, checkOptions("transversal", options).jagged));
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
export function frontTransversal<S extends Source<ForwardSource>, Options extends JaggedArgument = [], Called = true>(
  source: S,
  ...[options]: Options
): Range<
  ElementType<ElementType<S>>,
  AfterAll<"frontTransversal", [S, ElementType<S>], [Aligned<Options>]>,
  Notes<"frontTransversal", S, Called, AfterAll<"frontTransversal", [S, ElementType<S>], [Aligned<Options>]>>
> {
  if (isMapCall(arguments)) options = undefined;
  return wrap(
    "frontTransversal",
    column("frontTransversal", source, 0, checkOptions("frontTransversal", options).jagged),
  );
}
