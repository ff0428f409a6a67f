import type { Failing, Narrowed } from "../../../types/callback.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Guided, Wanting } from "../../../types/expected.js";
import type { Pair, PartOf } from "../../../types/rules/reduce.js";
import type { FiniteSource } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
import { fitting } from "../../core/collect.js";
import { run } from "../../core/cursor.js";
import { checkFunction } from "../../core/errors.js";
import { FINITE } from "../../core/flags.js";
import { identified } from "../../shared/arguments/identity.js";
import { checkNoCallback } from "../../shared/arguments/surplus.js";
import { addToMap } from "../../shared/reducers/collections.js";
import { open } from "../../sources/open.js";

/**
 * The elements in a new `Set`, in order of first appearance.
 *
 * @example
 * toSet([2, 1, 2]).size; // => 2
 *
 * @needs A finite source.
 * @cost O(n).
 */
export function toSet<S extends FiniteSource, Called = true, Wanted = unknown>(
  source: Guided<S, Wanted, Called>,
): Set<Wanting<ElementType<S>, Wanted, Called>> {
  checkNoCallback("toSet", arguments);
  const cursor = fitting("toSet", open("toSet", source, FINITE));
  const set = new Set<unknown>();
  run(cursor, (element) => void set.add(identified("toSet", element)));
  return unsafeCast(set);
}

/**
 * A new `Map` of `[key, value]` pairs. As in `new Map`, a key that comes again keeps its place and takes the later
 * value; `groupBy` keeps them all.
 *
 * @example
 * toMap(zip(["a", "b"], [1, 2])).get("b"); // => 2
 *
 * @needs A finite source of pairs.
 * @cost O(n).
 */
export function toMap<S extends FiniteSource<Pair<"write [key, value] as const">>>(
  // Not `Guided`: with that, TypeScript 5.5 no longer reads `[key, value]` in a nested `map` as a pair.
  source: S,
): Map<PartOf<ElementType<S>, 0>, PartOf<ElementType<S>, 1>> {
  checkNoCallback("toMap", arguments);
  const cursor = fitting("toMap", open("toMap", source, FINITE));
  const map = new Map<unknown, unknown>();
  run(cursor, (pair) => addToMap(map, pair));
  return unsafeCast(map);
}

/**
 * The elements that pass `test` and those that fail it, in two new arrays. A type guard narrows both. The source is
 * not changed.
 *
 * @example
 * toPartitioned([1, 2, 3], (x) => x % 2 === 1); // => [[1, 3], [2]]
 *
 * @needs A finite source.
 * @cost O(n) time and memory; one call of `test` for each element.
 */
export function toPartitioned<S extends FiniteSource, F extends (element: ElementType<S>) => unknown>(
  source: S,
  test: F,
): [passed: Narrowed<ElementType<S>, F>[], failed: Failing<ElementType<S>, F>[]] {
  const name = "toPartitioned";
  checkFunction(name, test);
  const cursor = fitting(name, open(name, source, FINITE));
  const parts: unknown[][] = [[], []];
  run(cursor, (element) => void parts[test(element) ? 0 : 1].push(element));
  return unsafeCast(parts);
}
