import { describe, typeError } from "../../core/errors.js";
import { identified } from "../arguments/identity.js";

// What one element does to each kind of result. Sync and async ranges differ only in the loop that calls these.

/** Returns the element's group. */
export function addToGroup<T, K>(groups: Map<K, T[]>, key: K, element: T): T[] {
  let group = groups.get(key);
  if (group) group.push(element);
  else groups.set(identified("groupBy", key), (group = [element]));
  return group;
}

export function addToCount<K>(counts: Map<K, number>, key: K): void {
  const count = counts.get(key) ?? 0;
  counts.set(count ? key : identified("countBy", key), count + 1);
}

export function addToMap(map: Map<unknown, unknown>, pair: unknown): void {
  if (Array.isArray(pair) && pair.length === 2) return void map.set(identified("toMap", pair[0]), pair[1]);
  throw typeError(
    "toMap",
    `expected a [key, value] pair, got ${describe(pair)}${Array.isArray(pair) ? ` of ${pair.length}` : ""}`,
  );
}
