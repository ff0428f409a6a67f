import type { ElementType } from "../../../types/element-type.js";
import type { FiniteSource } from "../../../types/source.js";
import { collect } from "../../core/collect.js";
import { closing, run } from "../../core/cursor.js";
import { FINITE } from "../../core/flags.js";
import { equality } from "../../shared/arguments/equality.js";
import { openPair } from "../../shared/arguments/pair.js";
import { same } from "../../shared/sorted/order.js";

/**
 * The fewest insertions, removals and substitutions of one element that turn `source` into `other`.
 *
 * @example
 * levenshteinDistance("kitten", "sitting"); // => 3
 *
 * @needs Finite sources.
 * @cost n × m comparisons, and O(m) memory for the m elements of `other`. Each source is read once.
 */
export function levenshteinDistance<S extends FiniteSource, S2 extends FiniteSource>(
  source: S,
  other: S2,
  equals: (a: ElementType<S>, b: ElementType<S2>) => unknown = same,
): number {
  equals = equality("levenshteinDistance", equals);
  const [a, b] = openPair("levenshteinDistance", source, other, FINITE);
  return closing([a, b], () => {
    const target = collect("levenshteinDistance", b);
    // `row[i]` is the distance from what has been read of `source` to the first `i` elements of `other`.
    const row = [0, ...target.map((_, i) => i + 1)];
    run(a, (element) => {
      let diagonal = row[0]++;
      for (let i = 0; i < target.length; i++) {
        const above = row[i + 1];
        row[i + 1] = equals(element, target[i]) ? diagonal : 1 + Math.min(diagonal, above, row[i]);
        diagonal = above;
      }
    });
    return row[target.length];
  });
}
