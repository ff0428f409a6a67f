import type { After } from "../../../types/after/after.js";
import type { Comparator, ComparatorFor } from "../../../types/callback.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { InPlace } from "../../../types/in-place.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { SortedRange } from "../../../types/sorted-range.js";
import type { AssignableRandomAccessSource } from "../../../types/source.js";
import { collect } from "../../core/collect.js";
import { checkLimit } from "../../core/errors.js";
import { wrap } from "../../core/handle.js";
import type { View } from "../../core/view.js";
import { threeWays } from "../../shared/in-place/three-ways.js";
import { openStore, rearrange } from "../../shared/in-place/write.js";
import { comparator } from "../../shared/sorted/order.js";
import { wrapSorted } from "../../shared/sorted/sorted-handle.js";
import { sortArray } from "./sort.js";

/** After this many pivots what is left is sorted, so that no input takes quadratic time. */
const ROUNDS = 32;

/** Quickselect: the elements, with the one at `index` where a stable sort would put it, and the others on its proper side. */
function select<T>(name: string, elements: T[], index: number, compare: Comparator<T>, round = 1): T[] {
  const { length } = elements;
  if (index >= length || length < 2) return elements;
  if (round > ROUNDS) return sortArray(name, elements, compare);
  // Multiples of the golden ratio spread the pivots as chance would, and give the same result on every run.
  const parts = threeWays(elements, elements[Math.floor(length * ((round * 0.618034) % 1))], compare);
  const past = length - parts[2].length;
  if (index < parts[0].length) parts[0] = select(name, parts[0], index, compare, round + 1);
  else if (index >= past) parts[2] = select(name, parts[2], index - past, compare, round + 1);
  return parts[0].concat(parts[1], parts[2]);
}

/** Brings the `count` least elements to the front, and returns that part. */
function least<S>(
  name: string,
  source: S,
  count: number,
  compare: Comparator<ElementType<S>> | undefined,
  sorted?: boolean,
): View<ElementType<S>> {
  checkLimit(name, "the count", count);
  const order = comparator(name, compare);
  const store = openStore(name, source);
  const elements = collect(name, store);
  const rest = select(name, elements.slice(), count, order);
  const top = rest.splice(0, count);
  rearrange(name, store, elements, (sorted ? sortArray(name, top, compare) : top).concat(rest));
  return store.part(0, top.length);
}

/**
 * In place, and the least rather than the greatest: for the top few in a new array, use `largest` or `smallest`. It
 * moves the `count` least elements to the front, in no particular order, and returns them: all the elements if there
 * are fewer. The one at index `count` is then the one that `sort` would put there. If the comparator throws nothing
 * has changed.
 *
 * @example
 * const numbers = [5, 1, 4, 2, 3];
 * sum(topN(numbers, 2)); // => 3
 * numbers[2]; // => 3
 *
 * @needs `randomAccess` and `assignable`, and a finite source.
 * @keeps Every capability.
 * @cost O(n) comparisons on average and O(n log n) at worst; O(n) memory.
 */
export function topN<S extends AssignableRandomAccessSource, Called = true>(
  source: InPlace<S>,
  count: number,
  ...[compare]: ComparatorFor<S, NoInfer<ElementType<S>>>
): Range<ElementType<S>, After<"topN", CapabilitiesOf<S>>, Notes<"topN", S, Called>> {
  return wrap("topN", least("topN", source, count, compare));
}

/**
 * In place: for a new array, use `smallest` or `largest`. It moves the first `count` elements that `sort` would give
 * to the front, and returns them: all the elements if there are fewer. The rest follow in no particular order. If the
 * comparator throws nothing has changed.
 *
 * @example
 * toArray(partialSort([5, 1, 4, 2, 3], 2)); // => [1, 2]
 *
 * @needs `randomAccess` and `assignable`, and a finite source.
 * @keeps Every capability, but withholds `assignable` until `release()`.
 * @cost O(n + count log count) comparisons on average and O(n log n) at worst; O(n) memory.
 */
export function partialSort<S extends AssignableRandomAccessSource, Called = true>(
  source: InPlace<S>,
  count: number,
  ...[compare]: ComparatorFor<S, NoInfer<ElementType<S>>>
): SortedRange<
  ElementType<S>,
  After<"partialSort", CapabilitiesOf<S>>,
  Notes<"partialSort", S, Called, Exclude<CapabilitiesOf<S>, "assignable">>
> {
  return wrapSorted("partialSort", least("partialSort", source, count, compare, true), { compare });
}
