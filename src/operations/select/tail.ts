import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { FiniteCountableSource } from "../../../types/rules/select.js";
import type { Cursor } from "../../core/cursor.js";
import { checkLimit } from "../../core/errors.js";
import { ALL, FINITE, LENGTH } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { isView } from "../../core/view.js";
import { openForwardOr } from "../../shared/arguments/open-forward.js";
import { countOf } from "../../shared/cursors/counted.js";
import { Trimmed } from "../../shared/cursors/deferred.js";
import { LIVE } from "../../sources/collection.js";
import { Exactly } from "./take-exactly.js";

/**
 * The last `count` elements, as lodash's `takeRight` gives; for all but the first, use `drop(source, 1)`. If there are
 * fewer, it has them all. A source without `length` is read twice, first to count it, so callbacks underneath run
 * again.
 *
 * @example
 * toArray(tail([1, 2, 3], 2)); // => [2, 3]
 *
 * @needs A finite source with `forward` or `length`.
 * @keeps Every capability. It has `length`.
 * @cost O(1) with `randomAccess` or `slicing`; otherwise O(n), when the result is first used.
 */
export function tail<S extends FiniteCountableSource, Called = true>(
  source: S,
  count: number,
): Range<ElementType<S>, After<"tail", CapabilitiesOf<S>>, Notes<"tail", S, Called>> {
  checkLimit("tail", "the count", count);
  const cursor = openForwardOr("tail", source, LENGTH, FINITE);
  const sized = cursor.flags & LENGTH;
  const capabilities = (cursor.flags & ALL) | LENGTH;
  const measure = (whole: Cursor<unknown>): number => Math.min(count, whole.length());
  const begin = (whole: Cursor<unknown>): Cursor<unknown> => {
    const length = countOf(whole, Infinity);
    const left = length - whole.skip(Math.max(0, length - count));
    return sized ? whole : new Exactly("tail", capabilities, whole, left);
  };
  return wrap(
    "tail",
    isView(cursor)
      ? begin(cursor.save())
      : new Trimmed(capabilities | (sized ? 0 : LIVE), cursor, begin, sized ? measure : undefined),
  );
}
