import type { ElementType } from "../../../types/element-type.js";
import type { FiniteSource } from "../../../types/source.js";
import { collect } from "../../core/collect.js";
import { closing, run } from "../../core/cursor.js";
import { FINITE } from "../../core/flags.js";
import { equality } from "../../shared/arguments/equality.js";
import { identified } from "../../shared/arguments/identity.js";
import { openPair } from "../../shared/arguments/pair.js";
import { same } from "../../shared/sorted/order.js";

/**
 * Whether two sources have the same elements, each as many times, in any order. `equals` must be an equivalence.
 *
 * @example
 * isPermutation("listen", "silent"); // => true
 * isPermutation([1, 1, 2], [1, 2, 2]); // => false
 *
 * @needs Finite sources.
 * @cost O(n) time and memory; with `equals`, at most n(n + 1) / 2 comparisons.
 */
export function isPermutation<S extends FiniteSource, S2 extends FiniteSource>(
  source: S,
  other: S2,
  equals: (a: ElementType<S>, b: ElementType<S2>) => unknown = same,
): boolean {
  if (equals !== same) equals = equality("isPermutation", equals);
  const [a, b] = openPair("isPermutation", source, other, FINITE);
  return closing([a, b], () => {
    const unmatched = collect("isPermutation", b);
    if (equals !== same) {
      const lacks = run(a, (x) => {
        const index = unmatched.findIndex((y) => equals(x, y));
        return index < 0 || void unmatched.splice(index, 1);
      });
      return !lacks && !unmatched.length;
    }
    const counts = new Map<unknown, number>();
    const add = (element: unknown, change: number): number => {
      const count = (counts.get(identified("isPermutation", element)) ?? 0) + change;
      counts.set(element, count);
      return count;
    };
    for (const y of unmatched) add(y, 1);
    return !run(a, (x) => (unmatched.pop(), add(x, -1) < 0)) && !unmatched.length;
  });
}
