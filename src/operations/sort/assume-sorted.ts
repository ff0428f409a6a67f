import type { ComparatorFor } from "../../../types/callback.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { SortedRange } from "../../../types/sorted-range.js";
import type { Source } from "../../../types/source.js";
import { comparator } from "../../shared/sorted/order.js";
import { wrapSorted } from "../../shared/sorted/sorted-handle.js";
import { open } from "../../sources/open.js";

/**
 * Takes your word that the source is in order, which unlocks binary search and the set operations. Nothing is read
 * or checked; `isSorted` checks.
 *
 * @example
 * const r = assumeSorted([9, 5, 1], (a, b) => b - a);
 * toArray(r.upperBound(5)); // => [1]
 *
 * @needs Any source.
 * @keeps Every capability, but withholds `assignable` until `release()`.
 * @cost O(1).
 */
export function assumeSorted<S extends Source, Called = true>(
  source: S,
  ...[compare]: ComparatorFor<S>
): SortedRange<
  ElementType<S>,
  CapabilitiesOf<S>,
  Notes<"assumeSorted", S, Called, Exclude<CapabilitiesOf<S>, "assignable">>
> {
  comparator("assumeSorted", compare);
  return wrapSorted("assumeSorted", open("assumeSorted", source), { compare });
}
