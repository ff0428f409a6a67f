import type { After } from "../../../types/after/after.js";
import type { Comparator, ComparatorFor, KeyComparatorArgument, Unread } from "../../../types/callback.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { InPlace } from "../../../types/in-place.js";
import type { Notes } from "../../../types/notes.js";
import type { SortedRange } from "../../../types/sorted-range.js";
import type { AssignableRandomAccessSource, FiniteSource } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
import { collect } from "../../core/collect.js";
import { describe, typeError } from "../../core/errors.js";
import { FINITE } from "../../core/flags.js";
import { keyOf } from "../../shared/arguments/key.js";
import { checkNoMore } from "../../shared/arguments/surplus.js";
import { openStore, rearrange } from "../../shared/in-place/write.js";
import { comparator } from "../../shared/sorted/order.js";
import { wrapSorted } from "../../shared/sorted/sorted-handle.js";
import { ArrayMapping } from "../../sources/array.js";
import { open } from "../../sources/open.js";

/** The order for these elements. The default checks each pair only if they are not all numbers or all strings. */
function orderOf<T>(name: string, elements: readonly T[], compare: Comparator<T> | undefined): Comparator<T> {
  if (compare) return comparator(name, compare);
  if (elements.every((x) => typeof x === "number" && x === x)) return unsafeCast((a: number, b: number) => a - b);
  if (elements.every((x) => typeof x === "string")) return (a, b) => (a < b ? -1 : a === b ? 0 : 1);
  return comparator(name);
}

/** The indexes of `elements` in stable sorted order. */
function ranking<T>(name: string, elements: readonly T[], given?: Comparator<T>): number[] {
  const compare = orderOf(name, elements, given);
  return elements.map((_, index) => index).sort((i, j) => compare(elements[i], elements[j]));
}

/** Sorts an array or a typed array stably. The native sort works on a copy, so a throw changes nothing. */
export function sortArray<T>(name: string, elements: T[], compare?: Comparator<T>): T[] {
  const typed = ArrayBuffer.isView(elements);
  if (!typed && elements.includes(unsafeCast(undefined))) {
    // The native sort would put `undefined` and holes last without asking the comparator.
    const copy = Array.from(elements);
    ranking(name, copy, compare).forEach((from, to) => (elements[to] = copy[from]));
    return elements;
  }
  // With no comparator it is quickest, and has our order for strings, and for typed arrays unless it can put -0 first.
  const native = !compare && elements.every(typed ? (x) => !Object.is(x, -0) : (x) => typeof x === "string");
  return elements.sort(native ? undefined : orderOf(name, elements, compare));
}

/**
 * In place: it rearranges the data under the source, through any view that can be written. `toSorted` gives a sorted
 * copy. It is stable, `undefined` goes to the comparator like any element, and if the comparator throws nothing has
 * changed. The default order is by `<`, with `NaN` last.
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
export function sort<S extends AssignableRandomAccessSource, Called = true>(
  source: InPlace<S>,
  ...[compare]: ComparatorFor<S, NoInfer<ElementType<S>>>
): SortedRange<
  ElementType<S>,
  After<"sort", CapabilitiesOf<S>>,
  Notes<"sort", S, Called, Exclude<CapabilitiesOf<S>, "assignable">>
> {
  const name = "sort";
  comparator(name, compare);
  checkNoMore(name, arguments, 2, "give one comparator, such as descending(key, ascending(other))");
  const store = openStore(name, source);
  const { mapping } = store;
  if (mapping instanceof ArrayMapping && !store.start && store.stride === 1 && store.count === mapping.array.length) {
    sortArray(name, unsafeCast<ElementType<S>[]>(mapping.array), compare);
  } else {
    const elements = collect(name, store);
    rearrange(name, store, elements, sortArray(name, elements.slice(), compare));
  }
  return wrapSorted(name, store, { compare });
}

/**
 * In place, unlike lodash's: it sorts the data under the source by `key` of each element. For a copy, use
 * `toSorted(source, ascending(key))`. It calls `key` once for each element, and `compare` on the keys. Searches of the
 * result take an element, and call `key` again.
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
  Called = true,
>(
  source: InPlace<S>,
  key: (element: NoInfer<ElementType<S>>) => K | Unread<K>,
  ...[compare]: KeyComparatorArgument<K>
): SortedRange<
  ElementType<S>,
  After<"sortBy", CapabilitiesOf<S>>,
  Notes<"sortBy", S, Called, Exclude<CapabilitiesOf<S>, "assignable">>
> {
  const checkedKey = keyOf("sortBy", key);
  if (typeof compare === "string")
    throw typeError("sortBy", `got ${describe(compare)} for a comparator; use sort(source, descending(key))`);
  comparator("sortBy", compare);
  const store = openStore("sortBy", source);
  const elements = collect("sortBy", store);
  const keys = elements.map((element) => unsafeCast<K>(checkedKey(element)));
  const sorted = ranking("sortBy", keys, compare).map((index) => elements[index]);
  rearrange("sortBy", store, elements, sorted);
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
export function makeIndex<S extends FiniteSource>(source: S, ...[compare]: ComparatorFor<S>): number[] {
  comparator("makeIndex", compare);
  return ranking("makeIndex", collect("makeIndex", open("makeIndex", source, FINITE)), compare);
}
