import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { Capability } from "../../../types/capability.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Range } from "../../../types/range.js";
import type { RestrictRule } from "../../../types/rules/basic.js";
import type { Listed } from "../../../types/rules/combine.js";
import type { Source } from "../../../types/source.js";
import { Selection } from "../../core/adaptor.js";
import type { Cursor } from "../../core/cursor.js";
import { describe, typeError } from "../../core/errors.js";
import { ALL, INDEXED, NAMES, supported } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import type { Sink } from "../../core/sink.js";
import { open } from "../../sources/open.js";

/** The source's own elements, under other flags. */
export class Restricted<T> extends Selection<T> {
  override loop(sink: Sink<T>): boolean {
    return this.source.loop(sink);
  }
}

/** A cursor with no capability outside `mask`. */
export function restricted<T>(cursor: Cursor<T>, mask: number): Cursor<T> {
  const kept = supported(cursor.flags & mask);
  if (kept === (cursor.flags & ALL)) return cursor;
  if (!(kept & INDEXED)) return new Restricted(kept, cursor);
  const copy = cursor.save();
  copy.flags &= kept | ~ALL;
  return copy;
}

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
export function restrict<S extends Source, Kept extends Capability[]>(
  source: S,
  ...capabilities: Kept
): Range<ElementType<S>, RestrictRule<CapabilitiesOf<S>, Listed<Kept>>> {
  let kept = 0;
  for (const name of capabilities) {
    if (!NAMES.includes(name)) throw typeError("restrict", `${describe(name)} is not a capability`);
    kept |= 1 << NAMES.indexOf(name);
  }
  return wrap("restrict", restricted(open("restrict", source), kept));
}
