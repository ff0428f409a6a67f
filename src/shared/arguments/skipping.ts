import { checkCount, checkLimit, rangeError } from "../../core/errors.js";
import { BIDIRECTIONAL, FINITE } from "../../core/flags.js";

/**
 * Checks the count of a function that is to `verb` elements at one end. Gives what it needs of its range, and a check of
 * how many elements there were.
 */
export function skipping(
  name: string,
  verb: string,
  count: number,
  fromBack: boolean,
  exactly: boolean,
): [needs: number, check: (available: number) => number] {
  (exactly ? checkCount : checkLimit)(name, "the count", count);
  const check = (available: number): number => {
    if (exactly && available < count) throw rangeError(name, `cannot ${verb} ${count} of ${available} elements`);
    return available;
  };
  return [(fromBack ? BIDIRECTIONAL : 0) | (count < Infinity ? 0 : FINITE), check];
}
