import type { BidirectionalRangeLike, InputRangeLike } from "../../../types/range-like.js";
import { LENGTH } from "../../core/flags.js";
import { skipping } from "../../shared/arguments/skipping.js";
import { drive } from "../../sources/open.js";

function pop(name: string, range: unknown, count: number, fromBack: boolean, exactly: boolean): number {
  const [needs, check] = skipping(name, "pop", count, fromBack, exactly);
  const cursor = drive(name, range, needs);
  if (cursor.flags & LENGTH) check(cursor.length());
  return check(fromBack ? cursor.skipBack(count) : cursor.skip(count));
}

/**
 * Advances `range` itself past `count` elements, or past all of them if it has fewer, and returns how many.
 *
 * @example
 * const r = range([1, 2, 3]);
 * popFrontN(r, 2); // => 2
 * popFrontN(r, 2); // => 1
 *
 * @needs A range, not an array or a string.
 * @cost O(1) for one of our ranges with `randomAccess` or `slicing`; otherwise O(count).
 */
export function popFrontN(range: InputRangeLike<unknown>, count: number): number {
  return pop("popFrontN", range, count, false, false);
}

/**
 * Drops the last `count` elements of `range` itself, or all of them if it has fewer, and returns how many.
 *
 * @example
 * const r = range([1, 2, 3]);
 * popBackN(r, 2); // => 2
 * r.back; // => 1
 *
 * @needs A `bidirectional` range, not an array or a string.
 * @cost O(1) for one of our ranges with `randomAccess` or `slicing`; otherwise O(count).
 */
export function popBackN(range: BidirectionalRangeLike<unknown>, count: number): number {
  return pop("popBackN", range, count, true, false);
}

/**
 * Advances `range` itself past `count` elements. Too short a range is a `RangeError`, which leaves it unmoved
 * if it has `length`, and otherwise empty.
 *
 * @example
 * const r = range([1, 2, 3]);
 * popFrontExactly(r, 2);
 * r.front; // => 3
 *
 * @needs A range, not an array or a string.
 * @cost O(1) for one of our ranges with `randomAccess` or `slicing`; otherwise O(count).
 */
export function popFrontExactly(range: InputRangeLike<unknown>, count: number): void {
  pop("popFrontExactly", range, count, false, true);
}

/**
 * Drops the last `count` elements of `range` itself. Too short a range is a `RangeError`, as for
 * `popFrontExactly`.
 *
 * @example
 * const r = range([1, 2, 3]);
 * popBackExactly(r, 2);
 * r.back; // => 1
 *
 * @needs A `bidirectional` range, not an array or a string.
 * @cost O(1) for one of our ranges with `randomAccess` or `slicing`; otherwise O(count).
 */
export function popBackExactly(range: BidirectionalRangeLike<unknown>, count: number): void {
  pop("popBackExactly", range, count, true, true);
}
