import { unsafeCast } from "../../core/cast.js";
import type { Pass } from "./pass.js";
import { type Halves, hasIndexes, type Plan, slice, type Test } from "./plan.js";
import { head } from "./run.js";
import { mapping } from "./slot.js";

/** Whether there is a first element and it passes. The test runs inside the pass, so that an abort interrupts it. */
export async function startsPassing<T>(plan: Plan<T>, parent: Pass, test: Test<T>): Promise<boolean> {
  const verdicts = { open: (pass: Pass) => mapping(plan.open(pass), pass, test) };
  return Boolean((await head(verdicts, parent))[0]);
}

/** How many of the `count` ranges that `at` gives start with an element that passes `test`, if those come first. */
export async function countPassing<T>(
  pass: Pass,
  test: Test<T>,
  count: number,
  at: (index: number) => Plan<T>,
): Promise<number> {
  let lo = 0;
  for (let hi = count; lo < hi;) {
    const middle = lo + Math.floor((hi - lo) / 2);
    if (await startsPassing(at(middle), pass, test)) lo = middle + 1;
    else hi = middle;
  }
  return lo;
}

/** Splits a seekable range after the prefix that passes `test`. */
export async function bisect<T>(plan: Plan<T>, pass: Pass, test: Test<T>): Promise<Halves<T>> {
  if (!hasIndexes(plan)) return unsafeCast<NonNullable<Plan<T>["bisect"]>>(plan.bisect)(pass, test);
  const cut = await countPassing(pass, test, plan.length(), (index) => slice(plan, index, 1));
  return [slice(plan, 0, cut), slice(plan, cut, plan.length() - cut)];
}
