import type { ElementType } from "../../types/element-type.js";
import type { Source } from "../../types/source.js";
import { closing } from "../core/cursor.js";
import { same } from "../core/order.js";
import { open } from "../sources/open.js";

/**
 * Whether two sources have equal elements in the same order.
 *
 * @example
 * equal([1, 2], new Set([1, 2])); // => true
 *
 * @needs Any sources, not both infinite.
 * @cost O(n).
 */
export function equal<S extends Source, S2 extends Source>(
  source: S,
  other: S2,
  equals: (a: ElementType<S>, b: ElementType<S2>) => unknown = same,
): boolean {
  const a = open("equal", source).save();
  const b = open("equal", other).save();
  return closing([a, b], () => {
    for (; !a.empty() && !b.empty(); a.popFront(), b.popFront()) if (!equals(a.front(), b.front())) return false;
    return a.empty() && b.empty();
  });
}
