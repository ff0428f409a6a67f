import type { Proved } from "../../../types/proved.js";
import type { Source } from "../../../types/source.js";
import { ASSIGNABLE, BIDIRECTIONAL, FORWARD, INFINITE, LENGTH, RANDOM_ACCESS, SLICING } from "../../core/flags.js";
import { flagsOf } from "../../sources/open.js";

function has(value: unknown, capability: number): boolean {
  return ((flagsOf("", value) ?? 0) & capability) !== 0;
}

/**
 * Whether a value is a source: anything that a function accepts. It need not be a range; `range` makes one.
 *
 * @example
 * isInputRange("ab"); // => true
 * isInputRange(12); // => false
 *
 * @needs Any value. It is not read or used up.
 * @cost O(1).
 */
export function isInputRange(value: unknown): value is Source {
  return flagsOf("", value) !== undefined;
}

/**
 * Whether a value is a source that can be read many times. A range that passes has `save()`.
 *
 * @example
 * isForwardRange(new Set([1])); // => true
 * isForwardRange([1].values()); // => false
 *
 * @needs Any value. It is not read or used up.
 * @cost O(1).
 */
export function isForwardRange<S>(value: S): value is Proved<S, "forward"> {
  return has(value, FORWARD);
}

/**
 * Whether a value is a source that can be read from both ends. A range that passes has `back` and `popBack()`.
 *
 * @example
 * isBidirectionalRange("ab"); // => true
 * isBidirectionalRange(new Set([1])); // => false
 *
 * @needs Any value. It is not read or used up.
 * @cost O(1).
 */
export function isBidirectionalRange<S>(value: S): value is Proved<S, "bidirectional"> {
  return has(value, BIDIRECTIONAL);
}

/**
 * Whether a value is a source with random access. A range that passes has `opIndex`, but it may be infinite:
 * ask `hasLength` too for `length` and `back`.
 *
 * @example
 * isRandomAccessRange([1]); // => true
 * isRandomAccessRange("ab"); // => false
 *
 * @needs Any value. It is not read or used up.
 * @cost O(1).
 */
export function isRandomAccessRange<S>(value: S): value is Proved<S, "randomAccess"> {
  return has(value, RANDOM_ACCESS);
}

/**
 * Whether a value is a source that is known never to end. An endless generator is not known to be.
 *
 * @example
 * isInfinite(cycle([1])); // => true
 * isInfinite([1]); // => false
 *
 * @needs Any value. It is not read or used up.
 * @cost O(1).
 */
export function isInfinite<S>(value: S): value is Proved<S, "infinite"> {
  return has(value, INFINITE);
}

/**
 * Whether a value is a source that knows how many elements it has. A string does not: they are code points.
 *
 * @example
 * hasLength(new Set([1])); // => true
 * hasLength("ab"); // => false
 *
 * @needs Any value. It is not read or used up.
 * @cost O(1).
 */
export function hasLength<S>(value: S): value is Proved<S, "length"> {
  return has(value, LENGTH);
}

/**
 * Whether a value is a source that can be sliced in O(1). A range that passes has `opSlice`.
 *
 * @example
 * hasSlicing([1]); // => true
 * hasSlicing(new Set([1])); // => false
 *
 * @needs Any value. It is not read or used up.
 * @cost O(1).
 */
export function hasSlicing<S>(value: S): value is Proved<S, "slicing"> {
  return has(value, SLICING);
}

/**
 * Whether a value is a source whose elements can be written. It cannot see `readonly`, nor that the data
 * holds a narrower type than the range says, as under a `chain` of numbers and strings.
 *
 * @example
 * hasAssignableElements([1]); // => true
 * hasAssignableElements(map([1], String)); // => false
 *
 * @needs Any value. It is not read or used up.
 * @cost O(1).
 */
export function hasAssignableElements<S>(value: S): value is Proved<S, "assignable"> {
  return has(value, ASSIGNABLE);
}
