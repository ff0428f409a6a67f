import type { AfterAll } from "../../../types/after/after-all.js";
import type { ElementTypes } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { type Cursor, lineage } from "../../core/cursor.js";
import { ASSIGNABLE, common, INDEXED, INFINITE } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import type { Memo } from "../../core/memo.js";
import { isView, view } from "../../core/view.js";
import { countedFromFront } from "../../shared/cursors/counted.js";
import { openAll } from "../../sources/open.js";
import { Several } from "./several.js";

function longest(cursors: readonly Cursor<unknown>[]): number {
  return cursors.reduce((most, cursor) => Math.max(most, cursor.length()), 0);
}

class ZipLongest<T> extends Several<(T | undefined)[], T> {
  empty(): boolean {
    return this.sources.every((source) => source.empty());
  }
  front(): (T | undefined)[] {
    return this.sources.map((source) => (source.empty() ? undefined : source.front()));
  }
  popFront(): void {
    for (const source of this.sources) if (!source.empty()) source.popFront();
  }
  override back(): (T | undefined)[] {
    const length = this.length();
    return this.sources.map((source) => (source.length() < length ? undefined : source.back()));
  }
  override popBack(): void {
    const length = this.length();
    for (const source of this.sources) if (source.length() === length) source.popBack();
  }
  override length(): number {
    return longest(this.sources);
  }
}

/**
 * As `zip`, to the end of the longest source. One that has ended gives `undefined`.
 *
 * @example
 * toArray(zipLongest([1, 2], "a")); // => [[1, "a"], [2, undefined]]
 *
 * @needs Any sources.
 * @keeps What all the sources have but `assignable`; `bidirectional` only with `length`. It is `infinite` if any source is.
 * @cost O(k) for each element, in the number of sources.
 */
export function zipLongest<S extends Source[], Called = true>(
  ...sources: S
): Range<
  ElementTypes<S, undefined>,
  AfterAll<"zipLongest", S>,
  Notes<"zipLongest", S[0], Called, AfterAll<"zipLongest", S>>
> {
  const cursors = openAll("zipLongest", sources);
  const capabilities =
    (countedFromFront(common(cursors)) & ~(ASSIGNABLE | INFINITE)) | (lineage(cursors).flags & INFINITE);
  if (!(capabilities & INDEXED && cursors.every(isView)))
    return wrap("zipLongest", new ZipLongest(capabilities, cursors));
  const get = (index: number, memo?: Memo): unknown[] =>
    cursors.map((source) => (index < source.count ? source.at(index, memo) : undefined));
  return wrap("zipLongest", view(capabilities, longest(cursors), { get }, lineage(cursors)));
}
