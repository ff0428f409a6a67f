import type { Comparator, ComparatorFor, OrderedKey } from "../../../types/callback.js";
import type { ElementType } from "../../../types/element-type.js";
import type { FiniteSource } from "../../../types/source.js";
import { checkRoom } from "../../core/collect.js";
import { refusing, run } from "../../core/cursor.js";
import { checkLimit } from "../../core/errors.js";
import { FINITE, LENGTH } from "../../core/flags.js";
import { keyOf } from "../../shared/arguments/key.js";
import { readsForLength } from "../../shared/cursors/judged.js";
import { taken } from "../../shared/cursors/taken.js";
import { type Best, keepingBest } from "../../shared/reducers/best.js";
import { totalOrder } from "../../shared/sorted/total-order.js";
import { open } from "../../sources/open.js";

/** The first element whose key is least, or with a `sign` of -1 greatest. */
function bestBy<S>(
  name: string,
  source: S,
  key: (element: ElementType<S>) => unknown,
  sign: number,
): ElementType<S> | undefined {
  key = keyOf(name, key);
  const keep = keepingBest(name, sign);
  const best: Best<ElementType<S>> = [];
  run(open(name, source, FINITE), (element) => keep(best, key(element), element));
  return best[0];
}

/**
 * The first element with the greatest key, or `undefined` if there is none. `NaN` orders last, so it is the greatest,
 * as in `Math.max`.
 *
 * @example
 * maxBy(["a", "ccc", "bbb"], (word) => word.length); // => "ccc"
 *
 * @needs A finite source. The keys are all numbers, all strings or all dates.
 * @cost One call of `key` for each element.
 */
export function maxBy<S extends FiniteSource>(source: S, key: OrderedKey<ElementType<S>>): ElementType<S> | undefined {
  return bestBy("maxBy", source, key, -1);
}

/**
 * The first element with the least key, or `undefined` if there is none. `NaN` orders last.
 *
 * @example
 * minBy(["ccc", "a", "b"], (word) => word.length); // => "a"
 *
 * @needs A finite source. The keys are all numbers, all strings or all dates.
 * @cost One call of `key` for each element.
 */
export function minBy<S extends FiniteSource>(source: S, key: OrderedKey<ElementType<S>>): ElementType<S> | undefined {
  return bestBy("minBy", source, key, 1);
}

/** The `count` elements that come first by `order`. It sorts and cuts what it holds whenever that has doubled. */
function leading<S>(name: string, source: S, count: number, order: Comparator<ElementType<S>>): ElementType<S>[] {
  checkLimit(name, "the count", count);
  const cursor = open(name, source, FINITE);
  if (cursor.flags & LENGTH && !readsForLength(cursor))
    refusing([cursor], () => checkRoom(name, Math.min(2 * count, cursor.length())));
  // Boxed, because the native sort would put `undefined` last without asking the comparator.
  const held: [ElementType<S>][] = [];
  let worst: [ElementType<S>] | undefined;
  const cut = (): void => {
    held.sort((a, b) => order(a[0], b[0])).splice(count);
    worst = held[count - 1];
  };
  run(count ? cursor : taken(cursor, 0), (element) => {
    if ((!worst || order(element, worst[0]) < 0) && held.push([element]) === 2 * count) cut();
  });
  cut();
  return held.map(([element]) => element);
}

/**
 * The `count` greatest elements in a new array, greatest first; all of them if there are fewer. Ties stay in the
 * source's order, and the source is not changed. By default `NaN` is the greatest.
 *
 * @example
 * largest([3, 9, 1, 7], 2); // => [9, 7]
 * largest(["a", "ccc", "bb"], 1, ascending((word) => word.length)); // => ["ccc"]
 *
 * @needs A finite source.
 * @cost One pass, with O(n log count) comparisons and O(count) memory.
 */
export function largest<S extends FiniteSource>(
  source: S,
  count: number,
  ...[compare]: ComparatorFor<S>
): ElementType<S>[] {
  const order = totalOrder<ElementType<S>>("largest", compare);
  return leading("largest", source, count, (a, b) => order(b, a));
}

/**
 * The `count` least elements in a new array, least first; all of them if there are fewer. Ties stay in the source's
 * order, and the source is not changed.
 *
 * @example
 * smallest([3, 9, 1, 7], 2); // => [1, 3]
 *
 * @needs A finite source.
 * @cost One pass, with O(n log count) comparisons and O(count) memory.
 */
export function smallest<S extends FiniteSource>(
  source: S,
  count: number,
  ...[compare]: ComparatorFor<S>
): ElementType<S>[] {
  return leading("smallest", source, count, totalOrder<ElementType<S>>("smallest", compare));
}
