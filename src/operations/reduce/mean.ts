import type { FiniteSource } from "../../../types/source.js";
import { run } from "../../core/cursor.js";
import { describe, typeError } from "../../core/errors.js";
import { FINITE, open } from "../../sources/open.js";

/**
 * The arithmetic mean, or `NaN` for an empty source. It is finite whenever the elements are, even if their sum
 * is not.
 *
 * @example
 * mean([1, 2, 6]); // => 3
 *
 * @needs A finite source of numbers.
 * @cost O(n).
 */
export function mean<S extends FiniteSource<number>>(source: S): number {
  let count = 0;
  let total = 0;
  // No range is long enough to overflow this, but it loses the smallest numbers, so it is only the fallback.
  let scaled = 0;
  run<unknown>(open("mean", source, FINITE), (element) => {
    if (typeof element !== "number") throw typeError("mean", `expected a number, got ${describe(element)}`);
    count++;
    total += element;
    scaled += element / 2 ** 53;
  });
  return Number.isFinite(total) ? total / count : (scaled / count) * 2 ** 53;
}
