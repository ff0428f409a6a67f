import type { Comparator } from "../../../types/callback.js";
import { describe, typeError } from "../../core/errors.js";
import { comparator, same } from "./order.js";

/**
 * As `comparator`, for a search, which must tell equal elements from both others.
 *
 * `a > b ? 1 : -1` never finds two equal, and `a < b ? -1 : 0` finds too many. Both serve for sorting, so such an answer
 * is settled by asking the other way round as well. `trusting` saves those calls.
 *
 * `a - b` gives `NaN` for two infinities, which are equal. For a value that is not like the elements it gives `NaN` too,
 * and taking that as equal would find, or remove, any element at all.
 */
export function searchOrder<T>(name: string, given?: Comparator<T>, trusting = !given): Comparator<T> {
  const compare = comparator(name, given);
  const unordered = (value: T): boolean => Number.isNaN(compare(value, value));
  let neverEqual: boolean | undefined;
  let [gaveLess, gaveMore] = [false, false];
  const settled = (order: number, a: T, b: T): number => {
    neverEqual ??= !!compare(a, a);
    gaveLess ||= order < 0;
    gaveMore ||= order > 0;
    // One that has given all three answers is sound.
    trusting = gaveLess && gaveMore && !neverEqual;
    return trusting || (order && !neverEqual) ? order : Math.sign(order) - Math.sign(compare(b, a) || 0);
  };
  return (a, b) => {
    const order = compare(a, b);
    if (order === order) return trusting ? order : settled(order, a, b);
    if (unordered(a) && unordered(b) && (Object(a) === a ? Object(b) === b : same(a, b))) return order;
    throw typeError(name, `the comparator gave NaN for ${describe(a)} and ${describe(b)}`);
  };
}
