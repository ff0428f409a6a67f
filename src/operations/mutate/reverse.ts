import type { After } from "../../../types/after/after.js";
import type { AssignableBidirectionalSource } from "../../../types/assignable-source.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { InPlace } from "../../../types/in-place.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import { collect } from "../../core/collect.js";
import { BIDIRECTIONAL } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { isDirect, openTarget, replace } from "../../shared/in-place/write.js";

/**
 * In place: it reverses the data under the source, and returns the range. `retro` gives a reversed view and changes
 * nothing.
 *
 * @example
 * const numbers = [1, 2, 3, 4];
 * reverse(take(numbers, 3));
 * numbers; // => [3, 2, 1, 4]
 *
 * @needs `bidirectional` and `assignable`, and a finite source.
 * @keeps Every capability.
 * @cost O(n). Through a `chain`, a `zip` or a `filter`, O(n) memory too.
 */
export function reverse<S extends AssignableBidirectionalSource, Called = true>(
  source: InPlace<S>,
): Range<ElementType<S>, After<"reverse", CapabilitiesOf<S>>, Notes<"reverse", S, Called>> {
  const name = "reverse";
  const cursor = openTarget(name, source, BIDIRECTIONAL);
  if (!isDirect(cursor)) {
    const elements = collect(name, cursor);
    replace(name, cursor, elements, elements.slice().reverse());
  } else {
    for (const middle = cursor.save(); !middle.empty();) {
      const first = middle.front();
      middle.setFront(middle.back());
      middle.setBack(first);
      middle.popFront();
      middle.skipBack(1);
    }
  }
  return wrap(name, cursor);
}
