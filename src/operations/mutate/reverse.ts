import type { AssignableBidirectionalSource } from "../../../types/assignable-source.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Range } from "../../../types/range.js";
import type { ReverseRule } from "../../../types/rules/mutate.js";
import { BIDIRECTIONAL } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { openTarget } from "../../shared/write.js";

/**
 * Reverses in place, and returns the range. `retro` gives a reversed view and changes nothing.
 *
 * @example
 * const numbers = [1, 2, 3, 4];
 * reverse(take(numbers, 3));
 * numbers; // => [3, 2, 1, 4]
 *
 * @needs `bidirectional` and `assignable`, and a finite source.
 * @keeps Every capability.
 * @cost n / 2 swaps.
 */
export function reverse<S extends AssignableBidirectionalSource>(
  source: S,
): Range<ElementType<S>, ReverseRule<CapabilitiesOf<S>>> {
  const cursor = openTarget("reverse", source, BIDIRECTIONAL);
  for (const middle = cursor.save(); !middle.empty();) {
    const first = middle.front();
    middle.setFront(middle.back());
    middle.setBack(first);
    middle.popFront();
    middle.skipBack(1);
  }
  return wrap("reverse", cursor);
}
