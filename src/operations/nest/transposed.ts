import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ReadonlyArrayCapability } from "../../../types/capability.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { FiniteSource, ForwardSource } from "../../../types/source.js";
import { copyOf } from "../../core/cast.js";
import { collect } from "../../core/collect.js";
import { Cursor } from "../../core/cursor.js";
import { COMPUTED, FINITE, FORWARD, READONLY_ARRAY } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { view } from "../../core/view.js";
import { Deferred } from "../../shared/cursors/deferred.js";
import { frontOf } from "../../shared/cursors/parts.js";
import { suffix } from "../../shared/cursors/prefix.js";
import { open } from "../../sources/open.js";

/** A row's cursor never moves: a pop makes new ones, so copies and earlier columns stay as they were. */
class Columns<T> extends Cursor<unknown> {
  private rows: readonly Cursor<T>[];
  /** Whether the rows that have ended are gone from `rows`. */
  private trimmed = false;

  constructor(rows: readonly Cursor<T>[]) {
    super(FORWARD);
    this.rows = rows;
  }

  private live(): readonly Cursor<T>[] {
    if (!this.trimmed) this.rows = this.rows.filter((row) => !row.empty());
    this.trimmed = true;
    return this.rows;
  }

  empty(): boolean {
    return this.live().length === 0;
  }
  front(): unknown {
    const rows = this.live();
    return wrap(
      "transposed",
      view(READONLY_ARRAY | COMPUTED, rows.length, { get: (index, memo) => frontOf(rows[index], memo) }),
    );
  }
  popFront(): void {
    this.rows = this.live().map((row) => suffix(row, 1));
    this.trimmed = false;
  }
  save(): this {
    return copyOf(this);
  }
}

/**
 * The columns of a source of rows. A column skips the rows that are too short for it, and has random access.
 * The rows are gathered when the result is first read, and none of them is changed.
 *
 * @example
 * toArray(map(transposed([[1, 2, 3], [4, 5]]), toArray)); // => [[1, 4], [2, 5], [3]]
 *
 * @needs A finite source of rows that have `forward`. The rows may be infinite.
 * @keeps `forward`.
 * @cost O(1) to build; time and memory in proportion to the number of rows, for each column.
 */
export function transposed<S extends FiniteSource<ForwardSource>, Called = true>(
  source: S,
): Range<
  Range<ElementType<ElementType<S>>, ReadonlyArrayCapability>,
  After<"transposed", CapabilitiesOf<S>>,
  Notes<"transposed", S, Called>
> {
  const cursor: Cursor<unknown> = open("transposed", source, FINITE);
  return wrap(
    "transposed",
    new Deferred(cursor.flags & FORWARD, cursor, (outer) => {
      return new Columns(collect("transposed", outer).map((row) => open("transposed", row, FORWARD).save()));
    }),
  );
}
