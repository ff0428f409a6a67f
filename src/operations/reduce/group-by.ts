import type { ElementType, Uninferred } from "../../../types/element-type.js";
import type { FiniteSource } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
import { fitting } from "../../core/collect.js";
import { run } from "../../core/cursor.js";
import { FINITE } from "../../core/flags.js";
import { calling, FOLD, MAP, Sink } from "../../core/sink.js";
import { keyOf } from "../../shared/arguments/key.js";
import { checkNoMore } from "../../shared/arguments/surplus.js";
import { addToCount, addToGroup } from "../../shared/reducers/collections.js";
import { open } from "../../sources/open.js";

/**
 * The elements by their key: a `Map` of arrays, in order of first appearance. Keys are compared by SameValueZero, so
 * two objects or arrays are one key only if they are the same one.
 *
 * @example
 * groupBy(["ant", "bee", "ape"], (word) => word[0]).get("a"); // => ["ant", "ape"]
 *
 * @needs A finite source.
 * @cost O(n) time and memory; one call of `key` for each element.
 */
export function groupBy<S extends FiniteSource, K>(
  source: S,
  key: (element: ElementType<S>) => K,
): Map<K, ElementType<S>[]> {
  key = keyOf("groupBy", key);
  checkNoMore("groupBy", arguments, 2);
  const cursor = fitting("groupBy", open("groupBy", source, FINITE));
  const groups = new Map<K, ElementType<S>[]>();
  // An object finds one of a few strings in two thirds of the time of a `Map`, and one of very many in twice the time.
  const large: Record<string, unknown[] | undefined> = unsafeCast(Object.create(null));
  const add = (_: unknown, element: ElementType<S>): void => {
    const own = key(element);
    const named = typeof own === "string" && groups.size < 1000;
    if (named && large[own]?.push(element)) return;
    const group = addToGroup(groups, own, element);
    if (named && group.length > 3) large[own] = group;
  };
  // Of the sinks that call a function, a loop over an array is quickest with `FOLD`.
  run(cursor, new Sink(FOLD, add));
  return groups;
}

/**
 * How many elements have each key, in order of first appearance. Without `key`, each element is its own. Keys are
 * compared by SameValueZero.
 *
 * @example
 * [...countBy("hello")]; // => [["h", 1], ["e", 1], ["l", 2], ["o", 1]]
 * countBy([1, 2, 3], (x) => x % 2 === 0).get(false); // => 2
 *
 * @needs A finite source.
 * @cost O(n), and memory for each key; one call of `key` for each element.
 */
export function countBy<S extends FiniteSource, K = ElementType<S>, Zero extends 0 = 0>(
  source: S,
  key?: (element: ElementType<S>) => K,
): Map<Uninferred<K, Zero>, number> {
  if (key !== undefined) key = keyOf("countBy", key);
  const counts = new Map<K, number>();
  const tally = calling((own: K) => addToCount(counts, own));
  run<unknown>(open("countBy", source, FINITE), key ? new Sink(MAP, key, tally) : unsafeCast<Sink<unknown>>(tally));
  return counts;
}
