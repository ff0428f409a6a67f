import type { ComparatorFor } from "../../../types/callback.js";
import type { ElementType } from "../../../types/element-type.js";
import type { FiniteSource } from "../../../types/source.js";
import { run } from "../../core/cursor.js";
import { FINITE } from "../../core/flags.js";
import { comparator } from "../../shared/sorted/order.js";
import { open } from "../../sources/open.js";

/**
 * Whether no element comes before the one ahead of it. It stops at the first that does.
 *
 * @example
 * isSorted([1, 2, 2, NaN]); // => true
 * isSorted([1, 2], (a, b) => b - a); // => false
 *
 * @needs A finite source.
 * @cost At most n - 1 comparisons.
 */
export function isSorted<S extends FiniteSource>(source: S, ...[compare]: ComparatorFor<S>): boolean {
  const order = comparator<ElementType<S>>("isSorted", compare);
  let started = false;
  let previous: ElementType<S>;
  return !run(open("isSorted", source, FINITE), (element) => {
    const descends = started && order(previous, element) > 0;
    started = true;
    previous = element;
    return descends;
  });
}
