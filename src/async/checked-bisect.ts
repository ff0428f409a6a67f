import { typeError } from "../core/errors.js";
import { retro } from "./adaptors/retro.js";
import { take } from "./adaptors/take.js";
import { bisect, startsPassing } from "./core/bisect.js";
import type { Pass } from "./core/pass.js";
import type { Halves, Plan, Test } from "./core/plan.js";

/**
 * As `bisect`, but it refuses a comparator, and a test that holds for a suffix. That sends the search one way at every
 * step, so only such a search pays for a look at the ends.
 */
export async function checkedBisect<T>(plan: Plan<T>, pass: Pass, test: Test<T>): Promise<Halves<T>> {
  const refusal = (got: string): Error => typeError("bisect", `expected a test such as x < value, got ${got}`);
  const ways = new Set<boolean>();
  const checked: Test<T> = async (element) => {
    const verdict = await test(element);
    if (typeof verdict === "number") throw refusal("a number");
    ways.add(!verdict);
    return verdict;
  };
  const halves = await bisect(plan, pass, checked);
  if (
    ways.size === 1 &&
    // `undefined` is for an element that cannot say, such as a line of a stack trace.
    (await startsPassing(take(plan, 1), pass, async (element) => (await checked(element)) === false)) &&
    (await startsPassing(take(retro(plan), 1), pass, checked))
  ) {
    throw refusal("the reverse");
  }
  return halves;
}
