import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { checkLimit } from "../../core/errors.js";
import { FINITE } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { taken } from "../../shared/cursors/taken.js";
import { open } from "../../sources/open.js";

/**
 * The first `count` elements, or all of them if there are fewer. The one after them is never pulled. `Infinity` takes
 * all of a source that is not infinite.
 *
 * @example
 * toArray(take([1, 2, 3], 2)); // => [1, 2]
 *
 * @needs Any source.
 * @keeps `forward`, `length`, `randomAccess`, `slicing` and `assignable`; `bidirectional` with `randomAccess`. An infinite source gives `length`.
 * @cost O(1) to build and for each element.
 */
export function take<S extends Source, Called = true>(
  source: S,
  count: number,
): Range<ElementType<S>, After<"take", CapabilitiesOf<S>>, Notes<"take", S, Called>> {
  checkLimit("take", "the count", count);
  return wrap("take", taken(open("take", source, count < Infinity ? 0 : FINITE), count));
}
