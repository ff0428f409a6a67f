import type { After } from "../../../types/after/after.js";
import type { AssignableBidirectionalSource } from "../../../types/assignable-source.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { InPlace } from "../../../types/in-place.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import { collect } from "../../core/collect.js";
import { checkCount, describe, typeError } from "../../core/errors.js";
import { BIDIRECTIONAL } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { openTarget, rearrange } from "../../shared/in-place/write.js";

/**
 * In place, and unlike lodash's it returns what is kept and does not shorten an array; `filter` changes nothing. It
 * closes up the source over the elements that `which` picks, and returns the part that is kept, in order. Each of
 * `which` is an index, a pair `[lo, hi]` that stands for the indexes from `lo` up to but not including `hi`, or a
 * test. An array keeps its length: the removed elements are at its end.
 *
 * @example
 * toArray(remove([10, 11, 12, 13, 14], 0, [2, 4])); // => [11, 14]
 * const numbers = [1, 2, 3, 4];
 * numbers.length = remove(numbers, (x) => x % 2 === 0).length;
 * numbers; // => [1, 3]
 *
 * @needs `bidirectional` and `assignable`, and a finite source.
 * @keeps Every capability.
 * @cost O(n) time and memory, and at most n calls of each test.
 */
export function remove<S extends AssignableBidirectionalSource, Called = true>(
  source: InPlace<S>,
  ...which: (number | readonly [lo: number, hi: number] | ((element: NoInfer<ElementType<S>>) => unknown))[]
): Range<ElementType<S>, After<"remove", CapabilitiesOf<S>>, Notes<"remove", S, Called>> {
  const name = "remove";
  const cursor = openTarget(name, source, BIDIRECTIONAL);
  const elements = collect(name, cursor);
  const picked = elements.map(() => false);
  for (const pick of which) {
    if (typeof pick === "function") {
      elements.forEach((element, index) => (picked[index] ||= !!pick(element)));
    } else if (typeof pick === "number") {
      checkCount(name, "the index", pick, 0, elements.length - 1);
      picked[pick] = true;
    } else if (Array.isArray(pick) && pick.length === 2) {
      const [lo, hi]: readonly [number, number] = pick;
      checkCount(name, "the end of a pair", hi, 0, elements.length);
      checkCount(name, "the start of a pair", lo, 0, hi);
      picked.fill(true, lo, hi);
    } else {
      throw typeError(name, `expected an index, a pair or a function, got ${describe(pick)}`);
    }
  }
  const removed = elements.filter((_, index) => picked[index]);
  const kept = elements.filter((_, index) => !picked[index]);
  rearrange(name, cursor, elements, kept.concat(removed));
  cursor.skipBack(removed.length);
  return wrap(name, cursor);
}
