import type { After } from "../../../types/after/after.js";
import type { AfterAll } from "../../../types/after/after-all.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { SortedRange, SortedSource } from "../../../types/sorted-range.js";
import type { FiniteSource } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
import { collect } from "../../core/collect.js";
import type { Cursor } from "../../core/cursor.js";
import { describe, typeError } from "../../core/errors.js";
import { FINITE } from "../../core/flags.js";
import { type Order, ORDER } from "../../core/protocol.js";
import { checkNoMore } from "../../shared/arguments/surplus.js";
import { Uniq } from "../../shared/cursors/uniq.js";
import { comparing, wrapSorted } from "../../shared/sorted/sorted-handle.js";
import { arrayView } from "../../sources/array.js";
import { flagsOf, open, openAll } from "../../sources/open.js";
import { notASource, unpacked } from "../../sources/recognise.js";
import { BOTH, Combined, LEFT, MERGE, RIGHT } from "./combined.js";

/**
 * The order of all the ranges. Whether two functions agree cannot be known, and a walk that stops early might never
 * meet the elements that show that they do not, so only the same function will do.
 */
function sharedOrder(name: string, ranges: readonly unknown[]): Order {
  let shared: Order = { vacuous: true };
  for (const range of ranges) {
    const order = unsafeCast<{ [ORDER]?: Order } | undefined>(range)?.[ORDER];
    if (flagsOf(name, range) === undefined) throw notASource(name, range);
    if (!order) throw typeError(name, `expected a sorted range, got ${describe(range)}; use sort or assumeSorted`);
    if (order.vacuous) continue;
    if (shared.vacuous) shared = { compare: order.compare, key: order.key };
    else if (shared.compare !== order.compare || shared.key !== order.key) {
      throw typeError(name, "the ranges were sorted by different functions; pass the same one for all");
    }
  }
  return shared;
}

/** Combines the sources in a balanced tree, so that an element of one of k takes O(log k) comparisons to come out. */
function combine<R>(name: string, sources: readonly unknown[], keeps: number): R {
  const ranges = sources.map(unpacked);
  const order = sharedOrder(name, ranges);
  const compare = comparing(name, order);
  const tree = (cursors: readonly Cursor<unknown>[]): Cursor<unknown> => {
    const half = cursors.length >> 1;
    return half
      ? new Combined(tree(cursors.slice(0, half)), tree(cursors.slice(half)), compare, keeps)
      : (cursors[0] ?? arrayView(name, [], false));
  };
  return wrapSorted(name, tree(openAll(name, ranges)), order);
}

/**
 * It merges sorted ranges, not objects or streams: to join any sources, use `chain`. It gives all the elements of the
 * sorted ranges, in order. Of equal elements, those of an earlier range come first. Ranges that were not sorted by the
 * same function are a `TypeError`, here and in every set operation.
 *
 * @example
 * toArray(merge(assumeSorted([1, 3]), sort([3, 2]))); // => [1, 2, 3, 3]
 *
 * @needs Sorted ranges.
 * @keeps `forward`, `bidirectional` and `length` if all the sources have them. It is `infinite` if any source is.
 * @cost O(log k) comparisons for each element, with k sources. Of two with `randomAccess`, `drop`, `dropBack` and `slice` find their place in O(log n) comparisons, also through `retro`.
 */
export function merge<S extends SortedSource[], Called = true>(
  ...sources: S
): SortedRange<ElementType<S[number]>, AfterAll<"merge", S>, Notes<"merge", S[0], Called, AfterAll<"merge", S>>> {
  return combine("merge", sources, MERGE);
}

/**
 * `merge` of a source of sorted ranges. It reads that source at once, to learn their order, but none of their elements.
 *
 * @example
 * toArray(multiwayMerge([[1, 4], [2, 4], [3]].map((run) => assumeSorted(run)))); // => [1, 2, 3, 4, 4]
 *
 * @needs A finite source of sorted ranges.
 * @keeps `forward`, `bidirectional` and `length` if all the inner ranges have them.
 * @cost O(log k) comparisons for each element, with k ranges.
 */
export function multiwayMerge<S extends FiniteSource<SortedSource>, Called = true>(
  source: S,
): SortedRange<
  ElementType<ElementType<S>>,
  After<"multiwayMerge", CapabilitiesOf<ElementType<S>>>,
  Notes<"multiwayMerge", ElementType<S>, Called>
> {
  return mergeAll("multiwayMerge", source, arguments);
}

/**
 * As `multiwayMerge`, but only the first of each run of equal elements, whether they come from one range or several.
 *
 * @example
 * toArray(multiwayUnion([assumeSorted([1, 1, 4]), assumeSorted([2, 4])])); // => [1, 2, 4]
 *
 * @needs A finite source of sorted ranges.
 * @keeps `forward` and `bidirectional` if all the inner ranges have them.
 * @cost O(log k) comparisons for each element of the k ranges.
 */
export function multiwayUnion<S extends FiniteSource<SortedSource>, Called = true>(
  source: S,
): SortedRange<
  ElementType<ElementType<S>>,
  After<"multiwayUnion", CapabilitiesOf<ElementType<S>>>,
  Notes<"multiwayUnion", ElementType<S>, Called>
> {
  const name = "multiwayUnion";
  const merged: Range<unknown> & { [ORDER]: Order } = mergeAll(name, source, arguments);
  const compare = comparing(name, merged[ORDER]);
  const distinct = new Uniq(open(name, merged), (previous, next) => !compare(previous, next));
  return wrapSorted(name, distinct, merged[ORDER]);
}

/**
 * The elements of the first sorted range that are in all the others, each as many times as in the range that has
 * fewest of it.
 *
 * @example
 * toArray(setIntersection(assumeSorted([1, 2, 2, 2]), assumeSorted([2, 2, 3]))); // => [2, 2]
 *
 * @needs Sorted ranges.
 * @keeps `forward` and `infinite` if all the sources have them.
 * @cost O(n) comparisons in all, for n elements in all the sources.
 */
export function setIntersection<S extends SortedSource, S2 extends SortedSource[], Called = true>(
  source: S,
  ...others: S2
): SortedRange<
  ElementType<S>,
  AfterAll<"setIntersection", [S, ...S2]>,
  Notes<"setIntersection", S, Called, AfterAll<"setIntersection", [S, ...S2]>>
> {
  return combine("setIntersection", [source, ...others], BOTH);
}

/**
 * The elements of the first sorted range that are not in the second. Each element of the second cancels one that is
 * equal to it.
 *
 * @example
 * toArray(setDifference(assumeSorted([1, 2, 2, 3]), assumeSorted([2, 3]))); // => [1, 2]
 *
 * @needs Two sorted ranges.
 * @keeps `forward` if both have it, and `infinite` from the first.
 * @cost O(n + m) comparisons in all.
 */
export function setDifference<S extends SortedSource, S2 extends SortedSource, Called = true>(
  source: S,
  other: S2,
): SortedRange<
  ElementType<S>,
  AfterAll<"setDifference", [S, S2]>,
  Notes<"setDifference", S, Called, AfterAll<"setDifference", [S, S2]>>
> {
  checkNoMore("setDifference", arguments, 2);
  return combine("setDifference", [source, other], LEFT);
}

/**
 * The elements of either sorted range that are not in the other. Equal elements cancel in pairs, one from each.
 *
 * @example
 * toArray(setSymmetricDifference(assumeSorted([1, 2, 2]), assumeSorted([2, 3]))); // => [1, 2, 3]
 *
 * @needs Two sorted ranges.
 * @keeps `forward` if both have it, and `infinite` if either has.
 * @cost O(n + m) comparisons in all.
 */
export function setSymmetricDifference<S extends SortedSource, S2 extends SortedSource, Called = true>(
  source: S,
  other: S2,
): SortedRange<
  ElementType<S> | ElementType<S2>,
  AfterAll<"setSymmetricDifference", [S, S2]>,
  Notes<"setSymmetricDifference", S, Called, AfterAll<"setSymmetricDifference", [S, S2]>>
> {
  checkNoMore("setSymmetricDifference", arguments, 2);
  return combine("setSymmetricDifference", [source, other], LEFT | RIGHT);
}

function mergeAll<R>(name: string, source: unknown, given: IArguments): R {
  checkNoMore(name, given, 1);
  return combine(name, collect(name, open(name, source, FINITE)), MERGE);
}
