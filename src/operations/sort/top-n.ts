import type { Comparator, ComparatorArgument } from "../../../types/callback.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Range } from "../../../types/range.js";
import type { SortRule } from "../../../types/rules/sort.js";
import type { SortedRange } from "../../../types/sorted-range.js";
import type { AssignableRandomAccessSource } from "../../../types/source.js";
import { collect } from "../reduce/to-array.js";
import { checkCount } from "../../core/errors.js";
import { wrap } from "../../core/handle.js";
import { comparator } from "../../core/order.js";
import type { View } from "../../core/view.js";
import { openStore, write } from "../../shared/write.js";
import { threeWays } from "../mutate/partition.js";
import { sortArray } from "./sort.js";
import { wrapSorted } from "./assume-sorted.js";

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
  checkCount(name, "the count", count);
  const order = comparator(name, compare);
  const store = openStore(name, source);
  const elements = select(name, collect(store), count, order);
  const top = elements.splice(0, count);
  write(name, write(name, store.save(), sorted ? sortArray(name, top, compare) : top), elements);
  return store.part(0, top.length);
}

/**
 * Moves the `count` least elements to the front, in place and in no particular order, and returns them: all the
 * elements if there are fewer. The one at index `count` is then the one that `sort` would put there. If the
 * comparator throws nothing has changed.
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
export function topN<S extends AssignableRandomAccessSource>(
  source: S,
  count: number,
  ...[compare]: ComparatorArgument<ElementType<S>>
): Range<ElementType<S>, SortRule<CapabilitiesOf<S>>> {
  return wrap("topN", least("topN", source, count, compare));
}

/**
 * Moves the first `count` elements that `sort` would give to the front, in place, and returns them: all the elements
 * if there are fewer. The rest follow in no particular order. If the comparator throws nothing has changed.
 *
 * @example
 * toArray(partialSort([5, 1, 4, 2, 3], 2)); // => [1, 2]
 *
 * @needs `randomAccess` and `assignable`, and a finite source.
 * @keeps Every capability, but withholds `assignable` until `release()`.
 * @cost O(n + count log count) comparisons on average and O(n log n) at worst; O(n) memory.
 */
export function partialSort<S extends AssignableRandomAccessSource>(
  source: S,
  count: number,
  ...[compare]: ComparatorArgument<ElementType<S>>
): SortedRange<ElementType<S>, SortRule<CapabilitiesOf<S>>> {
  return wrapSorted("partialSort", least("partialSort", source, count, compare, true), { compare });
}
