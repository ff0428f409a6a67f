import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { wrap } from "../../core/handle.js";
import { equality } from "../../shared/arguments/equality.js";
import { Uniq } from "../../shared/cursors/uniq.js";
import { same } from "../../shared/sorted/order.js";
import { open } from "../../sources/open.js";

/**
 * Unlike lodash's, it drops only repeats that are next to each other: `distinct` drops them all. It gives the first
 * element of each run of equal neighbours, and the same one from either end.
 *
 * @example
 * toArray(uniq([1, 1, 2, 1])); // => [1, 2, 1]
 *
 * @needs Any source.
 * @keeps `forward`, `bidirectional` and `infinite`.
 * @cost O(1) to build; one call of `equals` for each pair of neighbours that is reached.
 */
export function uniq<S extends Source, Called = true>(
  source: S,
  equals: (previous: ElementType<S>, next: ElementType<S>) => unknown = same,
): Range<ElementType<S>, After<"uniq", CapabilitiesOf<S>>, Notes<"uniq", S, Called>> {
  equals = equality("uniq", equals, true);
  return wrap("uniq", new Uniq(open("uniq", source), equals));
}
