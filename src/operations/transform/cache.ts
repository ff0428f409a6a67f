import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Range } from "../../../types/range.js";
import type { MapRule } from "../../../types/rules/basic.js";
import type { Source } from "../../../types/source.js";
import { wrap } from "../../core/handle.js";
import { open } from "../../sources/open.js";
import { mapped } from "./map.js";

/**
 * Reads `front` and `back` from the source once at each position, however often they are asked for. It is for
 * a range of your own whose elements are costly; `map` already does this. To keep all the elements, use `memoize`.
 *
 * @example
 * toArray(cache([1, 2, 3])); // => [1, 2, 3]
 *
 * @needs Any source.
 * @keeps Every capability but `assignable`.
 * @cost O(1) to build and for each element. An element that is popped unread is never read.
 */
export function cache<S extends Source>(source: S): Range<ElementType<S>, MapRule<CapabilitiesOf<S>>> {
  return wrap(
    "cache",
    mapped(open("cache", source), (element) => element),
  );
}
