import type { ElementType } from "../../types/element-type.js";
import type { FiniteSource } from "../../types/source.js";
import { unsafeCast } from "../core/cast.js";
import { run } from "../core/cursor.js";
import { fused } from "../core/fusion.js";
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
  const cursor = open("count", source, FINITE);
  const result = fused(cursor, "count", test, 0);
  if (result) return result[0];
  let total = 0;
  run(cursor, (element) => {
    if (test(element)) total++;
  });
  return total;
}
