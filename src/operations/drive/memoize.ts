import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Range } from "../../../types/range.js";
import type { MemoizeRule } from "../../../types/rules/basic.js";
import type { Source } from "../../../types/source.js";
import { Buffered } from "../../core/buffered.js";
import { closeAll } from "../../core/cursor.js";
import { CLOSABLE } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { open } from "../../sources/open.js";

/**
 * Makes any source forward, by keeping each element for as long as a copy can still reach it. Each element is
 * read from `source` once. Consumers leave `source` open for the next pass; `Symbol.dispose` on the result closes it.
 *
 * @example
 * const r = memoize([1, 2].values());
 * [toArray(r), toArray(r)]; // => [[1, 2], [1, 2]]
 *
 * @needs Any source.
 * @keeps `length` and `infinite`. It adds `forward`.
 * @cost O(1) to build and for each element; memory for the elements between the first copy and the last.
 */
export function memoize<S extends Source>(source: S): Range<ElementType<S>, MemoizeRule<CapabilitiesOf<S>>> {
  const cursor = open("memoize", source).save();
  const buffered = new Buffered(cursor);
  buffered.flags &= ~CLOSABLE;
  buffered.dispose = () => closeAll([cursor]);
  return wrap("memoize", buffered);
}
