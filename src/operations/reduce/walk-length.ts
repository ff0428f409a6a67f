import type { FiniteSource, Source } from "../../../types/source.js";
import { closing } from "../../core/cursor.js";
import { checkLimit } from "../../core/errors.js";
import { FINITE, INFINITE, LENGTH } from "../../core/flags.js";
import { isMapCall } from "../../shared/arguments/surplus.js";
import { open } from "../../sources/open.js";

/**
 * How many elements a source has, or `limit` if it has more. A single pass is used up.
 *
 * @example
 * walkLength("a😀"); // => 2
 * walkLength(cycle([1]), 5); // => 5
 *
 * @needs A finite source, or any source and a limit.
 * @cost O(1) with `length` or `infinite`; otherwise one pop for each element counted.
 */
export function walkLength<
  S extends FiniteSource | (Limit extends number ? Source : never),
  Limit extends number | undefined = undefined,
>(source: S, limit?: Limit): number {
  const most = limit === undefined || isMapCall(arguments) ? Infinity : limit;
  checkLimit("walkLength", "the limit", most);
  const cursor = open("walkLength", source, most < Infinity ? 0 : FINITE).save();
  return closing([cursor], () =>
    cursor.flags & INFINITE ? most : cursor.flags & LENGTH ? Math.min(most, cursor.length()) : cursor.skip(most),
  );
}
