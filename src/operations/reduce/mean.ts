import type { FiniteSource } from "../../../types/source.js";
import { FINITE } from "../../core/flags.js";
import { checkNoCallback } from "../../shared/arguments/surplus.js";
import { addToTally, meanOf, Tally } from "../../shared/reducers/mean.js";
import { open } from "../../sources/open.js";
import { folded } from "./fold.js";

/**
 * The arithmetic mean, or `NaN` for an empty source. It never lies outside the elements, even if their sum
 * overflows, and rounding errors do not pile up.
 *
 * @example
 * mean([1, 2, 6]); // => 3
 *
 * @needs A finite source of numbers.
 * @cost O(n).
 */
export function mean<S extends FiniteSource<number>>(source: S): number {
  checkNoCallback("mean", arguments);
  return meanOf(folded(open("mean", source, FINITE), addToTally, new Tally()));
}
