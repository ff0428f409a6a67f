import type { AssignableForwardSource } from "../../../types/assignable-source.js";
import type { InPlace } from "../../../types/in-place.js";
import type { WritableElement } from "../../../types/writable-element.js";
import { collect } from "../../core/collect.js";
import { ASSIGNABLE, FINITE, FORWARD } from "../../core/flags.js";
import { checkNoMore } from "../../shared/arguments/surplus.js";
import { pinned } from "../../shared/in-place/pinned.js";
import { replace, write } from "../../shared/in-place/write.js";
import { openAll } from "../../sources/open.js";

/**
 * In place: it rotates two sources as if they were one, so that the elements of `back` come first and those of
 * `source` follow. It returns how many `back` has. The two must not overlap, except that `back` may be the end of
 * `source`.
 *
 * @example
 * const numbers = [1, 2, 3, 4, 5];
 * bringToFront(numbers, drop(numbers, 3)); // => 2
 * numbers; // => [4, 5, 1, 2, 3]
 *
 * @needs Two finite sources with `forward` and `assignable` that accept each other's elements.
 * @cost O(n + m) time and memory.
 */
export function bringToFront<
  S extends AssignableForwardSource<WritableElement<S2>>,
  S2 extends AssignableForwardSource<WritableElement<S>>,
>(source: InPlace<S>, back: InPlace<S2>): number {
  checkNoMore("bringToFront", arguments, 2);
  const name = "bringToFront";
  const [front, end] = openAll<unknown>(name, [source, back], FORWARD | ASSIGNABLE | FINITE).map(pinned);
  const [early, late] = [front, end].map((cursor) => collect(name, cursor));
  const rotated = late.concat(early);
  // The back goes first, so that if it is the end of the front, the front's elements are the ones that stay.
  replace(name, end, late, rotated.splice(early.length));
  try {
    replace(name, front, early, rotated);
  } catch (error) {
    write(name, end, late);
    throw error;
  }
  return late.length;
}
