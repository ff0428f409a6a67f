import type { AfterAll } from "../../../types/after/after-all.js";
import type { ElementTypes } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
import { type Cursor, lineage, refusing } from "../../core/cursor.js";
import { describe, rangeError, typeError } from "../../core/errors.js";
import { ARRAY, BIDIRECTIONAL, common, INDEXED, INFINITE, LENGTH, RANDOM_ACCESS } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import type { Memo } from "../../core/memo.js";
import type { Sink } from "../../core/sink.js";
import { isView, type Mapping, view, type View } from "../../core/view.js";
import { countedFromFront } from "../../shared/cursors/counted.js";
import { readsForLength } from "../../shared/cursors/judged.js";
import { ArrayMapping } from "../../sources/array.js";
import { openAll } from "../../sources/open.js";
import { Several } from "./several.js";

/** The type of a row has no fixed length when the sources were spread from an array. */
function checkRow(row: unknown, sources: readonly unknown[]): void {
  if (!Array.isArray(row) || row.length !== sources.length) {
    throw typeError("zip", `expected an array of ${sources.length} to write, got ${describe(row)}`);
  }
}

/** The length of a cursor that has one or is infinite. */
function extent(cursor: Cursor<unknown>): number {
  return cursor.flags & INFINITE ? Infinity : cursor.length();
}

function measurable(cursor: Cursor<unknown>): number {
  return cursor.flags & (LENGTH | INFINITE);
}

function shortest(cursors: readonly Cursor<unknown>[]): number {
  return cursors.reduce((least, cursor) => Math.min(least, extent(cursor)), cursors.length && Infinity);
}

export class ZipMapping<T> implements Mapping<T[]> {
  readonly sources: readonly View<T>[];

  constructor(sources: readonly View<T>[]) {
    this.sources = sources;
  }

  get(index: number, memo?: Memo): T[] {
    const { sources } = this;
    return sources.length === 2
      ? [sources[0].at(index, memo), sources[1].at(index, memo)]
      : sources.map((source) => source.at(index, memo));
  }
  scan(start: number, stride: number, count: number, sink: Sink<T[]>): boolean {
    const [a, b] = this.sources;
    // Two arrays are the common case, and knowing that lets the engine inline both reads.
    const [first, second] = this.sources.length === 2 ? [a.mapping, b.mapping] : [];
    const direct = first instanceof ArrayMapping && second instanceof ArrayMapping;
    for (let index = start; count > 0; count--, index += stride) {
      const row = direct
        ? [first.get(a.start + index * a.stride), second.get(b.start + index * b.stride)]
        : this.get(index);
      if (sink.put(unsafeCast(row))) return true;
    }
    return false;
  }
  holdsAny(): boolean {
    const stores = this.sources.map(
      ({ mapping }) =>
        mapping instanceof ArrayMapping && (unsafeCast<Partial<Uint8Array>>(mapping.array).buffer ?? mapping.array),
    );
    return !stores.includes(false) && new Set(stores).size === stores.length;
  }
  set(index: number, row: T[]): void {
    checkRow(row, this.sources);
    for (let i = 0; i < row.length; i++) this.sources[i].setAt(index, row[i]);
  }
}

export class Zip<T> extends Several<T[], T> {
  /** The sources, with their backs in line. */
  private trimmed(): readonly Cursor<T>[] {
    const length = this.length();
    for (const source of this.sources) source.skipBack(source.length() - length);
    return this.sources;
  }

  empty(): boolean {
    // Those with a length answer first, as that may spare pulling an element from the others.
    for (const source of this.sources) if (source.flags & LENGTH && source.empty()) return true;
    for (const source of this.sources) if (!measurable(source) && source.empty()) return true;
    return false;
  }
  front(): T[] {
    return this.sources.map((source) => source.front());
  }
  popFront(): void {
    for (const source of this.sources) source.popFront();
  }
  override setFront(row: T[]): void {
    checkRow(row, this.sources);
    this.sources.forEach((source, i) => source.setFront(row[i]));
  }
  override back(): T[] {
    return this.trimmed().map((source) => source.back());
  }
  override popBack(): void {
    for (const source of this.trimmed()) source.popBack();
  }
  override setBack(row: T[]): void {
    checkRow(row, this.sources);
    this.trimmed().forEach((source, i) => source.setBack(row[i]));
  }
  override length(): number {
    return shortest(this.sources);
  }

  override mayStopShort(): boolean {
    return this.sources.filter((source) => !(source.flags & INFINITE)).length > 1;
  }
}

function checkLengths(cursors: readonly Cursor<unknown>[]): void {
  const lengths = cursors.filter(measurable).map(extent);
  if (new Set(lengths).size > 1) throw rangeError("zipStrict", `the lengths differ: ${lengths.join(", ")}`);
}

class ZipStrict<T> extends Zip<T> {
  override length(): number {
    checkLengths(this.sources);
    return super.length();
  }

  override empty(): boolean {
    const ended = this.sources.map((source) => !(source.flags & INFINITE) && source.empty());
    if (ended.includes(!ended[0])) {
      throw rangeError(
        "zipStrict",
        `source ${ended.indexOf(true) + 1} ended before source ${ended.indexOf(false) + 1}`,
      );
    }
    return ended[0];
  }
}

/** The elements of the cursors side by side, to the end of the shortest. */
export function zipped<T>(cursors: readonly Cursor<T>[], Stepping = Zip<T>): Cursor<T[]> {
  let capabilities = cursors.length ? countedFromFront(common(cursors)) : ARRAY;
  if (!(capabilities & INFINITE) && cursors.every(measurable)) {
    capabilities |= capabilities & RANDOM_ACCESS ? LENGTH | BIDIRECTIONAL : LENGTH;
  }
  return capabilities & INDEXED && cursors.every(isView)
    ? view(capabilities, shortest(cursors), new ZipMapping(cursors), lineage(cursors))
    : new Stepping(capabilities, cursors);
}

/**
 * Tuples of one element from each source, to the end of the shortest; empty if there is no source. Each read makes
 * a new tuple, and writing a whole tuple writes to every source.
 *
 * @example
 * toArray(zip([1, 2, 3], "ab")); // => [[1, "a"], [2, "b"]]
 * zip([1, 2], [7, 8, 9]).back; // => [2, 8]
 *
 * @needs Any sources.
 * @keeps What all the sources have; `bidirectional` only with `length`. An infinite source does not stand in the way of `length`, nor, if it has `randomAccess`, of that.
 * @cost O(k) for each element, in the number of sources. Without `randomAccess` or `slicing`, the first use of the back drops the surplus of the longer sources.
 */
export function zip<S extends Source[], Called = true>(
  ...sources: S
): Range<ElementTypes<S>, AfterAll<"zip", S>, Notes<"zip", S[0], Called, AfterAll<"zip", S>>> {
  return wrap("zip", zipped(openAll("zip", sources)));
}

/**
 * As `zip`, for sources of the same length. A difference is a `RangeError`: at once if their lengths show it, and
 * otherwise when the first of them ends.
 *
 * @example
 * toArray(zipStrict([1, 2], "ab")); // => [[1, "a"], [2, "b"]]
 *
 * @needs Any sources.
 * @keeps The same as `zip`.
 * @cost O(k) for each element, in the number of sources.
 */
export function zipStrict<S extends Source[], Called = true>(
  ...sources: S
): Range<ElementTypes<S>, AfterAll<"zipStrict", S>, Notes<"zipStrict", S[0], Called, AfterAll<"zipStrict", S>>> {
  const cursors = openAll("zipStrict", sources);
  refusing(cursors, () => checkLengths(cursors.filter((cursor) => !readsForLength(cursor))));
  return wrap("zipStrict", zipped(cursors, ZipStrict));
}
