import type { AssignableIndexableSource } from "../../../types/assignable-source.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { InPlace } from "../../../types/in-place.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { AssignableSource, Finite } from "../../../types/source.js";
import type { WritableElement } from "../../../types/writable-element.js";
import { unsafeCast } from "../../core/cast.js";
import { closeAndThrow, type Cursor } from "../../core/cursor.js";
import { checkCount } from "../../core/errors.js";
import { ASSIGNABLE, FINITE, FORWARD, RANDOM_ACCESS } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import type { View } from "../../core/view.js";
import { openPair } from "../../shared/arguments/pair.js";
import { checkNoMore } from "../../shared/arguments/surplus.js";
import { surely } from "../../shared/cursors/replay.js";
import { JUDGED } from "../../shared/cursors/judged.js";
import { checkKept, rearrange } from "../../shared/in-place/write.js";
import { open } from "../../sources/open.js";

/**
 * In place: it exchanges the elements at two indexes.
 *
 * @example
 * const numbers = [1, 2, 3];
 * swapAt(numbers, 0, 2);
 * numbers; // => [3, 2, 1]
 *
 * @needs `randomAccess` and `assignable`.
 * @cost O(1).
 */
export function swapAt<S extends AssignableIndexableSource>(source: InPlace<S>, i: number, j: number): void {
  const store: View<unknown> = unsafeCast(open("swapAt", source, RANDOM_ACCESS | ASSIGNABLE));
  for (const index of [i, j]) checkCount("swapAt", "the index", index, 0, store.count - 1);
  const pair = [store.at(i), store.at(j)];
  rearrange("swapAt", store.part(i, 2, j - i), pair, [pair[1], pair[0]]);
}

/** Exchanges the fronts and pops them. If either cannot hold the other's, both stay as they were. */
function exchange(a: Cursor<unknown>, b: Cursor<unknown>): void {
  const [x, y] = [a.front(), b.front()];
  try {
    a.setFront(y);
    b.setFront(x);
    checkKept("swapRanges", a, y);
    checkKept("swapRanges", b, x);
  } catch (error) {
    a.setFront(x);
    b.setFront(y);
    throw error;
  }
  a.popFront();
  b.popFront();
}

/**
 * In place: it exchanges the elements of two sources, pair by pair from the front until either ends, and returns what
 * is left of each.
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
  Called = true,
>(
  source: InPlace<S>,
  other: InPlace<S2>,
): [
  Range<ElementType<S>, CapabilitiesOf<S>, Notes<"swapRanges", S, Called>>,
  Range<ElementType<S2>, CapabilitiesOf<S2>, Notes<"swapRanges", S2, Called>>,
] {
  checkNoMore("swapRanges", arguments, 2);
  const [a, b]: Cursor<unknown>[] = openPair("swapRanges", source, other, [ASSIGNABLE | FINITE, ASSIGNABLE]);
  // Only these can be walked again, to take back the exchanges before one that fails.
  const starts = [a, b].every((cursor) => surely(cursor, FORWARD) && !(cursor.flags & JUDGED)) && [a.save(), b.save()];
  let done = 0;
  try {
    for (; !a.empty() && !b.empty(); done++) exchange(a, b);
  } catch (error) {
    while (starts && done--) exchange(starts[0], starts[1]);
    closeAndThrow([a, b], error);
  }
  return [wrap("swapRanges", a), wrap("swapRanges", b)];
}
