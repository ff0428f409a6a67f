import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { wrap } from "../../core/handle.js";
import { open } from "../../sources/open.js";

/**
 * Not lodash's `range`: for numbers from 0 to n, use `iota`. This is a range over any source, to step by hand. Other
 * functions take sources directly and do not need this.
 *
 * @example
 * const r = range([1, 2, 3]);
 * r.popFront();
 * r.front; // => 2
 *
 * @needs Any source.
 * @keeps Every capability.
 * @cost O(1).
 */
export function range<S extends Source, Called = true>(
  source: S,
): Range<ElementType<S>, CapabilitiesOf<S>, Notes<"range", S, Called>> {
  return wrap("range", open("range", source));
}
