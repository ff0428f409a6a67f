import type { Comparator, ComparatorArgument } from "../../../types/callback.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { SortRule } from "../../../types/rules/sort.js";
import type { SortedRange } from "../../../types/sorted-range.js";
import type { AssignableRandomAccessSource, FiniteSource } from "../../../types/source.js";
import { collect } from "../reduce/to-array.js";
import { unsafeCast } from "../../core/cast.js";
import { checkFunction } from "../../core/errors.js";
import { comparator } from "../../core/order.js";
import { openStore, write } from "../../shared/write.js";
import { ArrayMapping } from "../../sources/array.js";
import { FINITE, open } from "../../sources/open.js";
import { wrapSorted } from "./assume-sorted.js";

/** The default order for these elements. It checks each pair only if they are not all numbers or all strings. */
function defaultOrder<T>(name: string, elements: readonly T[]): Comparator<T> {
  if (elements.every((x) => typeof x === "number" && x === x)) return unsafeCast((a: number, b: number) => a - b);
  if (elements.every((x) => typeof x === "string")) return (a, b) => (a < b ? -1 : a === b ? 0 : 1);
  return comparator(name);
}

/** The indexes of `elements` in stable sorted order. */
function ranking<T>(name: string, elements: readonly T[], compare = defaultOrder(name, elements)): number[] {
  return elements.map((_, index) => index).sort((i, j) => compare(elements[i], elements[j]));
}

/** Sorts an array or a typed array stably. The native sort works on a copy, so a throw changes nothing. */
export function sortArray<T>(name: string, elements: T[], compare?: Comparator<T>): T[] {
  if (elements.includes(unsafeCast(undefined))) {
    // The native sort would put `undefined` and holes last without asking the comparator.
    const copy = [...elements];
    ranking(name, copy, compare).forEach((from, to) => (elements[to] = copy[from]));
    return elements;
  }
  // With no comparator it is quickest, and has our order for strings, and for typed arrays unless it can put -0 first.
  const typed = ArrayBuffer.isView(elements);
  const native = !compare && elements.every(typed ? (x) => !Object.is(x, -0) : (x) => typeof x === "string");
  return elements.sort(native ? undefined : (compare ?? defaultOrder(name, elements)));
}

/**
 * Sorts in place, through any view that can be written. It is stable, `undefined` goes to the comparator like any
 * element, and if the comparator throws nothing has changed. The default order is by `<`, with `NaN` last.
 *
 * @example
 * const numbers = [10, 9, 1];
 * sort(numbers).contains(9); // => true
 * numbers; // => [1, 9, 10]
 *
 * @needs `randomAccess` and `assignable`, and a finite source.
 * @keeps Every capability, but withholds `assignable` until `release()`.
 * @cost O(n log n) comparisons on any input, and O(n) memory.
 */
export function sort<S extends AssignableRandomAccessSource>(
  source: S,
  ...[compare]: ComparatorArgument<ElementType<S>>
): SortedRange<ElementType<S>, SortRule<CapabilitiesOf<S>>> {
  comparator("sort", compare);
  const store = openStore("sort", source);
  const { mapping } = store;
  if (mapping instanceof ArrayMapping && !store.start && store.stride === 1 && store.count === mapping.array.length) {
    sortArray("sort", unsafeCast<ElementType<S>[]>(mapping.array), compare);
  } else {
    write("sort", store.save(), sortArray("sort", collect(store), compare));
  }
  return wrapSorted("sort", store, { compare });
}

/**
 * Sorts in place by `key` of each element, as `sort` does. It calls `key` once for each element, and `compare` on
 * the keys. Searches of the result take an element, and call `key` again.
 *
 * @example
 * toArray(sortBy(["ccc", "a", "bb"], (word) => word.length)); // => ["a", "bb", "ccc"]
 *
 * @needs `randomAccess` and `assignable`, and a finite source.
 * @keeps Every capability, but withholds `assignable` until `release()`.
 * @cost n calls of `key`, O(n log n) comparisons and O(n) memory.
 */
export function sortBy<
  S extends AssignableRandomAccessSource,
  // The compiler counts the arguments before it has looked at `key`, and the default is what it assumes until then.
  K = never,
>(
  source: S,
  key: (element: ElementType<S>) => K,
  ...[compare]: ComparatorArgument<K>
): SortedRange<ElementType<S>, SortRule<CapabilitiesOf<S>>> {
  checkFunction("sortBy", key);
  comparator("sortBy", compare);
  const store = openStore("sortBy", source);
  const elements = collect(store);
  const keys = elements.map((element) => key(element));
  const sorted = ranking("sortBy", keys, compare).map((index) => elements[index]);
  write("sortBy", store.save(), sorted);
  return wrapSorted("sortBy", store, { compare, key });
}

/**
 * The indexes of the elements in stable sorted order, in a new array. The source is not changed, and `indexed` gives
 * a sorted view of it.
 *
 * @example
 * makeIndex([30, 10, 20]); // => [1, 2, 0]
 *
 * @needs A finite source.
 * @cost O(n log n) comparisons and O(n) memory.
 */
export function makeIndex<S extends FiniteSource>(
  source: S,
  ...[compare]: ComparatorArgument<ElementType<S>>
): number[] {
  comparator("makeIndex", compare);
  return ranking("makeIndex", collect(open("makeIndex", source, FINITE)), compare);
}
