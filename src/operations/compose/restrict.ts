import type { AfterAll } from "../../../types/after/after-all.js";
import type { Capability, Supported } from "../../../types/capability.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Listed } from "../../../types/rules/compose.js";
import type { Source } from "../../../types/source.js";
import { describe, typeError } from "../../core/errors.js";
import { NAMES } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { restricted } from "../../shared/cursors/restricted.js";
import { open } from "../../sources/open.js";

/**
 * The same elements with only the capabilities named, in the type and at run time. One that is left without what it
 * comes with is dropped too, so `"bidirectional"` needs `"forward"` beside it. With none, the result is a single pass.
 *
 * @example
 * capabilitiesOf(restrict([1, 2], "forward", "length")); // => ["forward", "length"]
 *
 * @needs Any source.
 * @keeps The capabilities named, where the source has them.
 * @cost O(1) to build and for each element.
 */
export function restrict<S extends Source, Kept extends Capability[], Called = true>(
  source: S,
  ...capabilities: Kept
): Range<
  ElementType<S>,
  AfterAll<"restrict", [S], [Supported<Listed<Kept>>]>,
  Notes<"restrict", S, Called, AfterAll<"restrict", [S], [Supported<Listed<Kept>>]>>
> {
  let kept = 0;
  for (const name of capabilities) {
    if (!NAMES.includes(name)) throw typeError("restrict", `${describe(name)} is not a capability`);
    kept |= 1 << NAMES.indexOf(name);
  }
  return wrap("restrict", restricted(open("restrict", source), kept));
}
