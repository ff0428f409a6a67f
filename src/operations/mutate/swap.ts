import type { AssignableIndexableSource } from "../../../types/assignable-source.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Range } from "../../../types/range.js";
import type { AssignableSource, Finite } from "../../../types/source.js";
import type { WritableElement } from "../../../types/writable-element.js";
import { unsafeCast } from "../../core/cast.js";
import { closeAndThrow } from "../../core/cursor.js";
import { checkCount } from "../../core/errors.js";
import { ASSIGNABLE, RANDOM_ACCESS } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import type { View } from "../../core/view.js";
import { FINITE, open } from "../../sources/open.js";
import { openPair, swap } from "../../shared/write.js";

/**
 * Exchanges the elements at two indexes.
 *
 * @example
 * const numbers = [1, 2, 3];
 * swapAt(numbers, 0, 2);
 * numbers; // => [3, 2, 1]
 *
 * @needs `randomAccess` and `assignable`.
 * @cost O(1).
 */
export function swapAt<S extends AssignableIndexableSource>(source: S, i: number, j: number): void {
  const store: View<unknown> = unsafeCast(open("swapAt", source, RANDOM_ACCESS | ASSIGNABLE));
  for (const index of [i, j]) checkCount("swapAt", "the index", index, 0, store.count - 1);
  swap(store, i, j);
}

/**
 * Exchanges the elements of two sources, pair by pair from the front until either ends, and returns what is left of
 * each.
 *
 * @example
 * const [a, b] = [[1, 2], [7, 8, 9]];
 * toArray(swapRanges(a, b)[1]); // => [9]
 * [a, b]; // => [[7, 8], [1, 2, 9]]
 *
 * @needs Two `assignable` sources that accept each other's elements. The first must be finite.
 * @keeps Every capability of each.
 * @cost O(n) in the shorter.
 */
export function swapRanges<
  S extends AssignableSource<WritableElement<S2>> & Finite,
  S2 extends AssignableSource<WritableElement<S>>,
>(source: S, other: S2): [Range<ElementType<S>, CapabilitiesOf<S>>, Range<ElementType<S2>, CapabilitiesOf<S2>>] {
  const [a, b] = openPair("swapRanges", source, ASSIGNABLE | FINITE, other, ASSIGNABLE);
  try {
    for (; !a.empty() && !b.empty(); a.popFront(), b.popFront()) {
      const element = a.front();
      a.setFront(b.front());
      b.setFront(element);
    }
  } catch (error) {
    closeAndThrow([a, b], error);
  }
  return [wrap("swapRanges", a), wrap("swapRanges", b)];
}
