import type { Narrowed } from "../../../types/callback.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Source } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
import { run } from "../../core/cursor.js";
import { checkFunction } from "../../core/errors.js";
import { calling, FILTER, HOLD, MAP, Sink } from "../../core/sink.js";
import { open } from "../../sources/open.js";

/**
 * The first element that passes `test`, or `undefined` if none does. A type guard narrows the result. For the
 * rest of the range from that element on, use `dropWhile` or `findSplitBefore`.
 *
 * @example
 * find([1, 4, 9], (x) => x > 1); // => 4
 *
 * @needs Any source. On an infinite one it returns only if an element passes.
 * @cost One call of `test` for each element up to the first that passes.
 */
export function find<S extends Source, F extends (element: ElementType<S>) => unknown>(
  source: S,
  test: F,
): Narrowed<ElementType<S>, F> | undefined {
  checkFunction("find", test);
  const found = new Sink(HOLD);
  run(open("find", source), new Sink(FILTER, test, found));
  return unsafeCast(found.value);
}

/**
 * Whether some element passes `test`; `false` for an empty source.
 *
 * @example
 * any([1, 4, 9], (x) => x > 5); // => true
 *
 * @needs Any source. On an infinite one it returns only if an element passes.
 * @cost One call of `test` for each element up to the first that passes.
 */
export function any<S extends Source>(source: S, test: (element: ElementType<S>) => unknown): boolean {
  checkFunction("any", test);
  return run(open("any", source), new Sink(FILTER, test, new Sink(HOLD)));
}

/**
 * Whether every element passes `test`; `true` for an empty source.
 *
 * @example
 * all([1, 4, 9], (x) => x > 1); // => false
 *
 * @needs Any source. On an infinite one it returns only if an element fails.
 * @cost One call of `test` for each element up to the first that fails.
 */
export function all<S extends Source>(source: S, test: (element: ElementType<S>) => unknown): boolean {
  checkFunction("all", test);
  return !run(
    open("all", source),
    new Sink(
      MAP,
      test,
      calling((passed) => !passed),
    ),
  );
}
