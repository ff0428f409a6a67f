import type { After } from "../../../types/after/after.js";
import type { Narrowed } from "../../../types/callback.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { checkFunction, checkOptions } from "../../core/errors.js";
import { wrap } from "../../core/handle.js";
import { droppedWhile, Until } from "../../shared/cursors/until.js";
import { open } from "../../sources/open.js";

/**
 * The elements before the first that passes `test`; with `{ inclusive: true }`, that one too.
 *
 * @example
 * toArray(until([1, 2, 7, 3], (x) => x > 5)); // => [1, 2]
 * toArray(until([1, 2, 7, 3], (x) => x > 5, { inclusive: true })); // => [1, 2, 7]
 *
 * @needs Any source.
 * @keeps `forward` and `assignable`.
 * @cost O(1) to build; one call of `test` for each element that is reached.
 */
export function until<S extends Source, Called = true>(
  source: S,
  test: (element: ElementType<S>) => unknown,
  options?: { readonly inclusive?: boolean | undefined },
): Range<ElementType<S>, After<"until", CapabilitiesOf<S>>, Notes<"until", S, Called>> {
  checkFunction("until", test);
  const { inclusive } = checkOptions("until", options);
  return wrap("until", new Until(open("until", source), test, !!inclusive));
}

/**
 * The elements before the first that fails `test`. A type guard narrows the element type.
 *
 * @example
 * toArray(takeWhile([1, 2, 7, 3], (x) => x < 5)); // => [1, 2]
 *
 * @needs Any source.
 * @keeps `forward` and `assignable`.
 * @cost O(1) to build; one call of `test` for each element that is reached.
 */
export function takeWhile<S extends Source, F extends (element: ElementType<S>) => unknown, Called = true>(
  source: S,
  test: F,
): Range<Narrowed<ElementType<S>, F>, After<"takeWhile", CapabilitiesOf<S>>, Notes<"takeWhile", S, Called>> {
  checkFunction("takeWhile", test);
  return wrap("takeWhile", new Until(open("takeWhile", source), test, false, false));
}

/**
 * The elements from the first that fails `test`.
 *
 * @example
 * toArray(dropWhile([1, 2, 7, 3], (x) => x < 5)); // => [7, 3]
 *
 * @needs Any source.
 * @keeps `forward`, `bidirectional`, `assignable` and `infinite`.
 * @cost O(1) to build; one call of `test` for each element dropped and one more, when the result is first read.
 */
export function dropWhile<S extends Source, Called = true>(
  source: S,
  test: (element: ElementType<S>) => unknown,
): Range<ElementType<S>, After<"dropWhile", CapabilitiesOf<S>>, Notes<"dropWhile", S, Called>> {
  checkFunction("dropWhile", test);
  return wrap("dropWhile", droppedWhile(open("dropWhile", source), test));
}
