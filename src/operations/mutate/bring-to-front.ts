import type { AssignableForwardSource } from "../../../types/assignable-source.js";
import type { WritableElement } from "../../../types/writable-element.js";
import { collect } from "../reduce/to-array.js";
import type { Cursor } from "../../core/cursor.js";
import { ASSIGNABLE, FORWARD } from "../../core/flags.js";
import { FINITE, openAll } from "../../sources/open.js";
import { write } from "../../shared/write.js";

/**
 * Rotates two sources as if they were one, so that the elements of `back` come first and those of `source` follow.
 * It returns how many `back` has. The two must not overlap, except that `back` may be the end of `source`.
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
>(source: S, back: S2): number {
  const name = "bringToFront";
  const cursors: Cursor<unknown>[] = openAll(name, [source, back], FORWARD | ASSIGNABLE | FINITE);
  const [early, late] = cursors.map(collect);
  const rotated = late.concat(early);
  // The back goes first, so that if it is the end of the front, the front's elements are the ones that stay.
  write(name, cursors[1].save(), rotated.splice(early.length));
  write(name, cursors[0].save(), rotated);
  return late.length;
}
