import type { Comparator, OrderedKey } from "../../../types/callback.js";
import { keyOf } from "../../shared/arguments/key.js";
import { comparator, keyOrder } from "../../shared/sorted/order.js";

function byKey<T>(
  name: string,
  sign: number,
  key: (element: T) => unknown,
  then: Comparator<T> | undefined,
): Comparator<T> {
  key = keyOf(name, key);
  const order = keyOrder(name);
  const tie = then === undefined ? () => 0 : comparator(name, then);
  return (a, b) => sign * order(key(a), key(b)) || tie(a, b);
}

/**
 * A comparator that puts the least key first, and `NaN` last. Elements with equal keys go by the comparator `then`.
 *
 * @example
 * const words = ["bb", "c", "aa"];
 * toArray(toSorted(words, ascending((word) => word.length, descending((word) => word)))); // => ["c", "bb", "aa"]
 *
 * @needs A function whose results are all numbers, all strings or all dates.
 * @cost Two calls of `key` for each comparison.
 */
export function ascending<T>(key: OrderedKey<T>, then?: Comparator<T>): Comparator<T> {
  return byKey("ascending", 1, key, then);
}

/**
 * A comparator that puts the greatest key first, which is `NaN` if there is one. Elements with equal keys go by the
 * comparator `then`.
 *
 * @example
 * toArray(toSorted(["bb", "c", "aaa"], descending((word) => word.length))); // => ["aaa", "bb", "c"]
 *
 * @needs A function whose results are all numbers, all strings or all dates.
 * @cost Two calls of `key` for each comparison.
 */
export function descending<T>(key: OrderedKey<T>, then?: Comparator<T>): Comparator<T> {
  return byKey("descending", -1, key, then);
}
