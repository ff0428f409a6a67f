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
import { JUDGED, repeatsCalls } from "../../shared/cursors/judged.js";
import { Mapped } from "../../shared/cursors/mapped.js";
import { Tape } from "../../shared/cursors/tape.js";
import { LIVE } from "../../sources/collection.js";
import { Exactly } from "./take-exactly.js";

/** The last `count` elements of a cursor of your own, which it reads once. */
function held<T>(cursor: Cursor<T>, count: number): Cursor<T> {
  const most = 2 * count + 64;
  let tape = new Tape(cursor);
  while (tape.reach(most) === most) tape = tape.from(most - count);
  return tape.from(Math.max(0, tape.values.length - count)).view("tail", count);
}

function tailOf(cursor: Cursor<unknown>, count: number): Cursor<unknown> {
  const sized = cursor.flags & LENGTH;
  const capabilities = (cursor.flags & ALL) | LENGTH;
  const measure = (whole: Cursor<unknown>): number => Math.min(count, whole.length());
  const begin = (whole: Cursor<unknown>): Cursor<unknown> => {
    if (!sized && repeatsCalls(whole)) return held(whole, count);
    const length = countOf(whole, Infinity);
    const left = length - whole.skip(Math.max(0, length - count));
    return sized ? whole : new Exactly("tail", capabilities, whole, left);
  };
  if (isView(cursor)) return begin(cursor.save());
  if (sized) return new Trimmed(capabilities, cursor, begin, measure);
  // `tail(map(lines, JSON.parse), 3)` need not parse the other lines.
  if (cursor instanceof Mapped && !(cursor.first || cursor.last)) {
    const last = cursor.save();
    last.source = tailOf(cursor.source, count);
    last.flags |= LENGTH | LIVE | JUDGED;
    last.depth++;
    return last;
  }
  return new Trimmed(capabilities | LIVE | JUDGED, cursor, begin);
}

/**
 * The last `count` elements, as lodash's `takeRight` gives; for all but the first, use `drop(source, 1)`. If there are
 * fewer, it has them all.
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
  return wrap("tail", tailOf(openForwardOr("tail", source, LENGTH, FINITE), count));
}
