import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { checkFunction } from "../../core/errors.js";
import { wrap } from "../../core/handle.js";
import { mapped } from "../../shared/cursors/mapped.js";
import { open } from "../../sources/open.js";

/**
 * `fn` of each element, worked out when it is read. Elements that are skipped cost no call, and reading
 * `front` or `back` again costs none, unless that element has been replaced since. `opIndex` and each new pass call
 * `fn` afresh.
 *
 * @example
 * toArray(map([1, 2, 3], (x) => x * 10)); // => [10, 20, 30]
 *
 * @needs Any source.
 * @keeps Every capability but `assignable`.
 * @cost O(1) to build; one call of `fn` for each element read.
 */
export function map<S extends Source, U, Called = true>(
  source: S,
  fn: (element: ElementType<S>) => U,
): Range<U, After<"map", CapabilitiesOf<S>>, Notes<"map", S, Called>> {
  checkFunction("map", fn);
  return wrap("map", mapped(open("map", source), fn));
}
