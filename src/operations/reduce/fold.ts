import type { ElementType } from "../../../types/element-type.js";
import type { FiniteSource } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
import { type Cursor, run } from "../../core/cursor.js";
import { checkFunction, rangeError, typeError } from "../../core/errors.js";
import { FINITE, FUSED } from "../../core/flags.js";
import { fusion } from "../../core/fusion.js";
import { COUNT, FOLD, MAP, REDUCE, Sink } from "../../core/sink.js";
import type { View } from "../../core/view.js";
import { ArrayMapping } from "../../sources/array.js";
import { elementAt } from "../../sources/array-scan.js";
import { open } from "../../sources/open.js";

/**
 * Calls `fn` on each element, in order. What it returns is ignored; to stop early, use `for...of` or `until`.
 *
 * @example
 * const seen: number[] = [];
 * each([1, 2], (x) => seen.push(x));
 * seen; // => [1, 2]
 *
 * @needs A finite source.
 * @cost O(n).
 */
export function each<S extends FiniteSource>(source: S, fn: (element: ElementType<S>) => unknown): void {
  checkFunction("each", fn);
  run(open("each", source, FINITE), new Sink(MAP, fn, new Sink(COUNT)));
}

/**
 * Combines the elements from the left, starting with `seed`.
 *
 * @example
 * fold([1, 2, 3], (text, x) => text + x, ">"); // => ">123"
 *
 * @needs A finite source.
 * @cost O(n).
 */
export function fold<S extends FiniteSource, A>(source: S, fn: (total: A, element: ElementType<S>) => A, seed: A): A {
  checkFunction("fold", fn);
  if (arguments.length < 3) throw typeError("fold", "got no seed; pass one, or use reduce");
  return folded(open("fold", source, FINITE), fn, seed);
}

/** `fold` of a cursor. */
export function folded<T, A>(cursor: Cursor<T>, fn: (total: A, element: T) => A, seed: A): A {
  const { mapping, start, stride, count, flags }: View<T> = unsafeCast(cursor);
  if (!(mapping instanceof ArrayMapping) || flags & FUSED || count >= fusion.threshold) return bySink(cursor, fn, seed);
  // This loop is small enough for the engine to inline into the caller, and then `fn` into the loop.
  const { name, array }: ArrayMapping<T> = unsafeCast(mapping);
  let total = seed;
  for (let i = 0; i < count; i++) total = fn(total, elementAt(name, array, start + i * stride));
  return total;
}

function bySink<T, A>(cursor: Cursor<T>, fn: (total: A, element: T) => A, seed: A): A {
  const sink = new Sink(FOLD, fn, undefined, seed);
  run(cursor, sink);
  return unsafeCast(sink.value);
}

/**
 * Combines the elements from the left, starting with the first. An empty source is a `RangeError`.
 *
 * @example
 * reduce([3, 9, 4], (a, b) => Math.max(a, b)); // => 9
 *
 * @needs A finite source.
 * @cost O(n).
 */
export function reduce<S extends FiniteSource>(
  source: S,
  fn: (total: ElementType<S>, element: ElementType<S>) => ElementType<S>,
): ElementType<S> {
  const name = "reduce";
  checkFunction(name, fn);
  // An array's `reduce` takes a seed, so JavaScript callers pass one.
  if (arguments.length > 2) throw typeError(name, "got a seed; use fold");
  // Starting from a number lets a generated loop keep a total of numbers unboxed.
  const sink = new Sink(REDUCE, fn, undefined, 0);
  run(open(name, source, FINITE), sink);
  if (!sink.count) throw rangeError(name, "the range is empty; fold takes a seed");
  return unsafeCast(sink.value);
}
