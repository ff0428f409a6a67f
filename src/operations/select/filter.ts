import type { After } from "../../../types/after/after.js";
import type { Narrowed } from "../../../types/callback.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { checkFunction } from "../../core/errors.js";
import { wrap } from "../../core/handle.js";
import { Filter } from "../../shared/cursors/filtered.js";
import { open } from "../../sources/open.js";

/**
 * The elements that pass `test`. A type guard narrows the element type.
 *
 * @example
 * toArray(filter([1, null, 2], (x) => x !== null)); // => [1, 2]
 *
 * @needs Any source.
 * @keeps `forward`, `bidirectional`, `assignable` and `infinite`.
 * @cost O(1) to build; one call of `test` for each element of the source that is reached.
 */
export function filter<S extends Source, F extends (element: ElementType<S>) => unknown, Called = true>(
  source: S,
  test: F,
): Range<Narrowed<ElementType<S>, F>, After<"filter", CapabilitiesOf<S>>, Notes<"filter", S, Called>> {
  const name = "filter";
  checkFunction(name, test);
  return wrap(name, new Filter(open(name, source), test));
}
