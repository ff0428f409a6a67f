import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { RandomAccessSource } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
import { checkCount } from "../../core/errors.js";
import { ALL, FINITE, RANDOM_ACCESS } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import type { View } from "../../core/view.js";
import { isMapCall } from "../../shared/arguments/surplus.js";
import { rearranged } from "../../shared/cursors/rearranged.js";
import { open } from "../../sources/open.js";

/**
 * The elements outwards from the index `start`: that one, the next, the one before, and so on, then what is left of
 * the longer side. It starts in the middle by default, or just before it.
 *
 * @example
 * toArray(radial([1, 2, 3, 4, 5])); // => [3, 4, 2, 5, 1]
 * toArray(radial([1, 2, 3, 4, 5], 1)); // => [2, 3, 1, 4, 5]
 *
 * @needs A finite source with `randomAccess`.
 * @keeps Every capability.
 * @cost O(1) to build and for each element.
 */
export function radial<S extends RandomAccessSource, Called = true>(
  source: S,
  start?: number,
): Range<ElementType<S>, After<"radial", CapabilitiesOf<S>>, Notes<"radial", S, Called>> {
  const name = "radial";
  if (isMapCall(arguments)) start = undefined;
  const cursor: View<unknown> = unsafeCast(open(name, source, RANDOM_ACCESS | FINITE));
  const last = Math.max(0, cursor.count - 1);
  const middle = start === undefined ? Math.floor(last / 2) : start;
  checkCount(name, "the start", middle, 0, last);
  const place = (index: number): number => {
    if (index > 2 * middle) return index;
    if (index > 2 * (last - middle)) return last - index;
    return index % 2 ? middle + (index + 1) / 2 : middle - index / 2;
  };
  return wrap(name, rearranged(cursor.flags & ALL, cursor.count, cursor, place));
}
