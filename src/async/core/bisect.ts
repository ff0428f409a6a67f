import { unsafeCast } from "../../core/cast.js";
import { drop } from "../adaptors/drop.js";
import { take } from "../adaptors/take.js";
import type { Pass } from "./pass.js";
import { BACK, FRONT, type Halves, hasIndexes, type Plan, type Probe } from "./plan.js";
import { head } from "./run.js";
import { mapping } from "./slot.js";

/**
 * Whether there is a first element and it passes. The test runs inside the pass, so that an abort interrupts it.
 * `before` gives what precedes the range, if anything does.
 */
export async function startsPassing<T>(
  plan: Plan<T>,
  parent: Pass,
  test: Probe<T>,
  before = (): Plan<T> => take(plan, 0),
): Promise<boolean> {
  const probe = (element: T): unknown => test(element, (side) => (side ? before() : drop(plan, 1)));
  const verdicts = { open: (pass: Pass) => mapping(take(plan, 1).open(pass), pass, probe) };
  return Boolean((await head(verdicts, parent))[0]);
}

/**
 * How many of `count` places come before an element that passes `test`, if those come first. `part` gives the elements
 * that follow a place, or with `BACK` those that precede it.
 */
export async function countPassing<T>(
  pass: Pass,
  test: Probe<T>,
  count: number,
  part: (index: number, side: number) => Plan<T>,
): Promise<number> {
  let lo = 0;
  for (let hi = count; lo < hi;) {
    const middle = lo + Math.floor((hi - lo) / 2);
    if (await startsPassing(part(middle, FRONT), pass, test, () => part(middle, BACK))) lo = middle + 1;
    else hi = middle;
  }
  return lo;
}

/** Splits a seekable range after the prefix that passes `test`. */
export async function bisect<T>(plan: Plan<T>, pass: Pass, test: Probe<T>): Promise<Halves<T>> {
  if (!hasIndexes(plan)) return unsafeCast<NonNullable<Plan<T>["bisect"]>>(plan.bisect)(pass, test);
  const part = (index: number, side: number): Plan<T> => (side ? take : drop)(plan, index);
  const cut = await countPassing(pass, test, plan.length(), part);
  return [part(cut, BACK), part(cut, FRONT)];
}
