import { describe, typeError } from "../../core/errors.js";

/** So many numbers are added plainly, which gives a short source the mean that its `sum` does. */
const BLOCK = 32;

/** Fields hold these numbers unboxed, as the variables of a closure would not. */
export class Tally {
  count = 0;
  block = 0;
  /** The sum of the finished blocks, and what rounding has taken from it (Neumaier's summation). */
  total = 0;
  lost = 0;
  least = Infinity;
  greatest = -Infinity;
  /** No range is long enough to overflow this, but it loses the smallest numbers, so it is only the fallback. */
  scaled = 0;
}

export function addToTally(tally: Tally, element: unknown): Tally {
  if (typeof element !== "number") throw typeError("mean", `expected a number, got ${describe(element)}`);
  const block = (tally.block += element);
  tally.scaled += element / 2 ** 53;
  if (element < tally.least) tally.least = element;
  if (element > tally.greatest) tally.greatest = element;
  if (++tally.count % BLOCK) return tally;
  const { total } = tally;
  const next = (tally.total += block);
  tally.lost += Math.abs(total) >= Math.abs(block) ? total - next + block : block - next + total;
  tally.block = 0;
  return tally;
}

export function meanOf({ count, block, total, lost, least, greatest, scaled }: Tally): number {
  const sum = total + (lost + block);
  const result = Number.isFinite(sum) ? sum / count : (scaled / count) * 2 ** 53;
  // The division rounds too, which could put the mean of equal numbers beside them.
  return result < least ? least : result > greatest ? greatest : result;
}
