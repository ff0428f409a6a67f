import type { Comparator, ComparatorFor } from "../../../types/callback.js";
import type { ElementType } from "../../../types/element-type.js";
import type { FiniteSource } from "../../../types/source.js";
import { UNSET } from "../../core/cast.js";
import { run } from "../../core/cursor.js";
import { rangeError } from "../../core/errors.js";
import { FINITE } from "../../core/flags.js";
import { totalOrder } from "../../shared/sorted/total-order.js";
import { open } from "../../sources/open.js";

const LEAST = 1;
const GREATEST = -1;

type Extreme<T> = [element: T, count: number, index: number];

/** The first least or greatest element, how many tie with it, and its index, which is -1 if there is none. */
function extreme<S>(
  name: string,
  source: S,
  sign: number,
  given?: Comparator<ElementType<S>>,
): Extreme<ElementType<S>> {
  const compare = totalOrder(name, given);
  let best: ElementType<S> = UNSET;
  let count = 0;
  let index = -1;
  let seen = 0;
  run(open(name, source, FINITE), (element) => {
    const order = seen ? sign * compare(element, best) : -1;
    if (order < 0) {
      best = element;
      count = 1;
      index = seen;
    } else if (order === 0) count++;
    seen++;
  });
  return [best, count, index];
}

function counted<S>(
  name: string,
  source: S,
  sign: number,
  compare?: Comparator<ElementType<S>>,
): [ElementType<S>, number] {
  const [element, count] = extreme(name, source, sign, compare);
  if (!count) throw rangeError(name, "the range is empty");
  return [element, count];
}

/**
 * The least element, or the first of several. `NaN` orders last, so it is the least only if there is nothing
 * else. An empty source is a `RangeError`.
 *
 * @example
 * minElement([3, NaN, 1]); // => 1
 * minElement(["ccc", "a"], (a, b) => a.length - b.length); // => "a"
 *
 * @needs A finite source.
 * @cost n - 1 comparisons.
 */
export function minElement<S extends FiniteSource>(source: S, ...[compare]: ComparatorFor<S>): ElementType<S> {
  return counted("minElement", source, LEAST, compare)[0];
}

/**
 * The greatest element, or the first of several. `NaN` orders last, so it is the greatest wherever it sits, as
 * in `Math.max`. An empty source is a `RangeError`.
 *
 * @example
 * maxElement([3, 9, 1]); // => 9
 *
 * @needs A finite source.
 * @cost n - 1 comparisons.
 */
export function maxElement<S extends FiniteSource>(source: S, ...[compare]: ComparatorFor<S>): ElementType<S> {
  return counted("maxElement", source, GREATEST, compare)[0];
}

/**
 * The index of `minElement`, or -1 for an empty source.
 *
 * @example
 * minIndex([3, 1, 1]); // => 1
 *
 * @needs A finite source.
 * @cost n - 1 comparisons.
 */
export function minIndex<S extends FiniteSource>(source: S, ...[compare]: ComparatorFor<S>): number {
  return extreme("minIndex", source, LEAST, compare)[2];
}

/**
 * The index of `maxElement`, or -1 for an empty source.
 *
 * @example
 * maxIndex([3, 9, 9]); // => 1
 *
 * @needs A finite source.
 * @cost n - 1 comparisons.
 */
export function maxIndex<S extends FiniteSource>(source: S, ...[compare]: ComparatorFor<S>): number {
  return extreme("maxIndex", source, GREATEST, compare)[2];
}

/**
 * `minElement`, and how many elements compare equal to it. An empty source is a `RangeError`.
 *
 * @example
 * minCount([3, 1, 1]); // => [1, 2]
 *
 * @needs A finite source.
 * @cost n - 1 comparisons.
 */
export function minCount<S extends FiniteSource>(
  source: S,
  ...[compare]: ComparatorFor<S>
): [element: ElementType<S>, count: number] {
  return counted("minCount", source, LEAST, compare);
}

/**
 * `maxElement`, and how many elements compare equal to it. An empty source is a `RangeError`.
 *
 * @example
 * maxCount([3, 1, 1]); // => [3, 1]
 *
 * @needs A finite source.
 * @cost n - 1 comparisons.
 */
export function maxCount<S extends FiniteSource>(
  source: S,
  ...[compare]: ComparatorFor<S>
): [element: ElementType<S>, count: number] {
  return counted("maxCount", source, GREATEST, compare);
}

/**
 * `minElement` and `maxElement` in one pass. An empty source is a `RangeError`.
 *
 * @example
 * extrema([3, 9, 1]); // => [1, 9]
 *
 * @needs A finite source.
 * @cost Fewer than 3n / 2 comparisons.
 */
export function extrema<S extends FiniteSource>(
  source: S,
  ...[compare]: ComparatorFor<S>
): [min: ElementType<S>, max: ElementType<S>] {
  const order = totalOrder<ElementType<S>>("extrema", compare);
  let min: ElementType<S> = UNSET;
  let max = min;
  let held = min;
  let seen = 0;
  const offer = (low: ElementType<S>, high: ElementType<S>): void => {
    if (order(low, min) < 0) min = low;
    if (order(high, max) > 0) max = high;
  };
  // After the first, elements come in pairs: only the lesser of a pair can be the least, and the other the greatest.
  run(open("extrema", source, FINITE), (element) => {
    if (!seen++) min = max = element;
    else if (seen % 2 === 0) held = element;
    else {
      const sign = order(element, held);
      offer(sign < 0 ? element : held, sign > 0 ? element : held);
    }
  });
  if (!seen) throw rangeError("extrema", "the range is empty");
  if (seen % 2 === 0) offer(held, held);
  return [min, max];
}
