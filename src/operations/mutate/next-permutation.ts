import type { AssignableBidirectionalSource } from "../../../types/assignable-source.js";
import type { ComparatorFor } from "../../../types/callback.js";
import type { ElementType } from "../../../types/element-type.js";
import type { InPlace } from "../../../types/in-place.js";
import { BIDIRECTIONAL } from "../../core/flags.js";
import { openTarget, rearrange } from "../../shared/in-place/write.js";
import { comparator } from "../../shared/sorted/order.js";

/**
 * In place: it rearranges the source into the next order that a dictionary would list, and returns `true`. From the
 * last order it goes back to the first, which is sorted, and returns `false`.
 *
 * @example
 * const numbers = [1, 3, 2];
 * nextPermutation(numbers); // => true
 * numbers; // => [2, 1, 3]
 *
 * @needs `bidirectional` and `assignable`, and a finite source.
 * @cost O(n) at worst, and O(1) on average over the orders of distinct elements.
 */
export function nextPermutation<S extends AssignableBidirectionalSource>(
  source: InPlace<S>,
  ...[compare]: ComparatorFor<S, NoInfer<ElementType<S>>>
): boolean {
  const name = "nextPermutation";
  const order = comparator<ElementType<S>>(name, compare);
  const target = openTarget(name, source, BIDIRECTIONAL);
  // From the back, up to the first element that is less than the one after it: the pivot.
  const tail: ElementType<S>[] = [];
  let found = false;
  for (const reader = target.save(); !found && !reader.emptyFromBack(); reader.popBack()) {
    const element = reader.back();
    found = tail.length > 0 && order(element, tail[tail.length - 1]) < 0;
    tail.push(element);
  }
  const before = tail.slice();
  if (found) {
    const pivot = tail[tail.length - 1];
    const next = tail.findIndex((element) => order(pivot, element) < 0);
    tail.pop();
    tail.unshift(tail[next]);
    tail[next + 1] = pivot;
  }
  rearrange(name, target, before, tail.reverse(), true);
  return found;
}
