import type { ElementType } from "../../types/element-type.js";
import type { FiniteSource } from "../../types/source.js";
import { unsafeCast } from "../core/cast.js";
import { run } from "../core/cursor.js";
import { same } from "../core/order.js";
import { FINITE, open } from "../sources/open.js";

/**
 * How many elements equal `needle`, or pass it if it is a function. Without it, how many there are.
 *
 * @example
 * count([1, 2, 1], 1); // => 2
 *
 * @needs A finite source.
 * @cost O(n).
 */
export function count<S extends FiniteSource>(
  source: S,
  ...needle: [needle?: ElementType<S> | ((element: ElementType<S>) => unknown)]
): number {
  const [first] = needle;
  const test: (element: unknown) => unknown =
    typeof first === "function" ? unsafeCast(first) : (x) => !needle.length || same(x, first);
  let total = 0;
  run(open("count", source, FINITE), (element) => {
    if (test(element)) total++;
  });
  return total;
}
