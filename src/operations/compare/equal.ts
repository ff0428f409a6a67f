import type { ElementType } from "../../../types/element-type.js";
import type { Source } from "../../../types/source.js";
import { closing, type Cursor } from "../../core/cursor.js";
import { INFINITE, LENGTH } from "../../core/flags.js";
import { equality } from "../../shared/arguments/equality.js";
import { openPair, skipCommon } from "../../shared/arguments/pair.js";
import { checkNoMore } from "../../shared/arguments/surplus.js";
import { same } from "../../shared/sorted/order.js";

/** Whether the lengths are the same, or `undefined` if only walking can tell. */
function lengthsAgree(a: Cursor<unknown>, b: Cursor<unknown>): boolean | undefined {
  if ((a.flags | b.flags) & INFINITE) return !!(a.flags & b.flags & INFINITE);
  return a.flags & b.flags & LENGTH ? a.length() === b.length() : undefined;
}

/**
 * Whether two sources have equal elements in the same order. Elements are compared by SameValueZero unless
 * `equals` is given; pass `equal` itself to compare ranges of ranges.
 *
 * @example
 * equal([1, NaN], new Set([1, NaN])); // => true
 * equal([[1], [2, 3]], [[1], [2, 3]], equal); // => true
 *
 * @needs Any sources. On two infinite ones it returns only if they differ.
 * @cost One comparison for each pair up to the first that differs; none if the lengths are known to differ.
 */
export function equal<S extends Source, S2 extends Source>(
  source: S,
  other: S2,
  equals: (a: ElementType<S>, b: ElementType<S2>) => unknown = same,
): boolean {
  equals = equality("equal", equals);
  const [a, b] = openPair("equal", source, other);
  return closing([a, b], () => {
    if (lengthsAgree(a, b) === false) return false;
    skipCommon(a, b, equals);
    return b.empty() && a.empty();
  });
}

/**
 * Whether two sources have as many elements as each other. Two infinite ones do.
 *
 * @example
 * isSameLength([1, 2], "ab"); // => true
 *
 * @needs Any sources.
 * @cost O(1) if both have `length` or either is infinite; otherwise as many steps as the shorter has elements.
 */
export function isSameLength<S extends Source, S2 extends Source>(source: S, other: S2): boolean {
  checkNoMore("isSameLength", arguments, 2);
  const [a, b] = openPair("isSameLength", source, other);
  return closing([a, b], () => {
    const known = lengthsAgree(a, b);
    if (known !== undefined) return known;
    for (; !a.empty() && !b.empty(); b.popFront()) a.popFront();
    return a.empty() && b.empty();
  });
}
