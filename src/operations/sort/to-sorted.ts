import type { ComparatorFor } from "../../../types/callback.js";
import type { ArrayCapability } from "../../../types/capability.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { SortedRange } from "../../../types/sorted-range.js";
import type { FiniteSource } from "../../../types/source.js";
import { collect } from "../../core/collect.js";
import { FINITE } from "../../core/flags.js";
import { checkNoMore } from "../../shared/arguments/surplus.js";
import { comparator } from "../../shared/sorted/order.js";
import { wrapSorted } from "../../shared/sorted/sorted-handle.js";
import { asText } from "../../shared/text/units.js";
import { arrayView } from "../../sources/array.js";
import { open } from "../../sources/open.js";
import { sortArray } from "./sort.js";

/**
 * A sorted copy of the elements, made at once. The source is not changed. It is stable, and the default order is by
 * `<`, with `NaN` last, so numbers are not sorted as strings. The result is a range; `toArray` makes an array of it.
 *
 * @example
 * toArray(toSorted(new Set([10, 9, 1]))); // => [1, 9, 10]
 * toSorted("hello").contains("e"); // => true
 *
 * @needs A finite source.
 * @keeps It has all that an array has, but withholds `assignable` until `release()`.
 * @cost O(n log n) comparisons and O(n) memory.
 */
export function toSorted<S extends FiniteSource, Called = true>(
  source: S,
  ...[compare]: ComparatorFor<S>
): SortedRange<ElementType<S>, ArrayCapability, Notes<"toSorted", S, Called, Exclude<ArrayCapability, "assignable">>> {
  const name = "toSorted";
  comparator(name, compare);
  checkNoMore(name, arguments, 2, "give one comparator, such as descending(key, ascending(other))");
  const cursor = open(name, source, FINITE);
  const bits = cursor.isText?.();
  const copy = arrayView(name, sortArray(name, collect(name, cursor), compare), true);
  return wrapSorted(
    name,
    asText(copy, () => bits),
    { compare },
  );
}
