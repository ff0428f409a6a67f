import { unsafeCast } from "../../core/cast.js";
import { describe, rangeError, typeError } from "../../core/errors.js";
import { map } from "../adaptors/map.js";
import { retro } from "../adaptors/retro.js";
import { hasBack } from "../adaptors/slice.js";
import { take } from "../adaptors/take.js";
import { END, type Plan, WHOLE } from "../core/plan.js";
import { run } from "../core/run.js";

export type Step<A, T> = (total: A, element: T) => A | PromiseLike<A>;

export async function fold<T, A>(plan: Plan<T>, fn: Step<A, T>, seed: A): Promise<A> {
  let total = seed;
  const totals = map(plan, (element) => fn(total, element));
  await run(totals, WHOLE, (next) => void (total = next));
  return total;
}

export async function reduce<T>(plan: Plan<T>, fn: Step<T, T>, name: string, advice: string): Promise<T> {
  const total = await fold<T, T | typeof END>(plan, (so, element) => (so === END ? element : fn(so, element)), END);
  if (total === END) throw rangeError(name, `the range is empty${advice}`);
  return total;
}

/** Adds each element to `total`, with the step that the sync function uses. It gets the element's key, or else the element. */
export async function gather<T, R>(
  plan: Plan<T>,
  total: R,
  add: (total: R, key: unknown, element: T) => unknown,
  key: (element: T) => unknown = (element) => element,
): Promise<R> {
  let held: T;
  await run(
    map(plan, (element) => key((held = element))),
    WHOLE,
    (own) => void add(total, own, held),
  );
  return total;
}

export function last<T>(plan: Plan<T>): Promise<T | undefined> {
  return fold<T, T | undefined>(hasBack(plan) ? take(retro(plan), 1) : plan, (_, element) => element, undefined);
}

export async function count(plan: Plan<unknown>): Promise<number> {
  let total = 0;
  await run(plan, WHOLE, () => total++);
  return total;
}

/** With no seed, the first element says whether these are numbers or bigints. */
export async function sum(plan: Plan<unknown>, seed: number | bigint | undefined): Promise<number | bigint> {
  let total = seed;
  await run(plan, WHOLE, (element) => {
    total ??= typeof element === "bigint" ? BigInt(0) : 0;
    if (typeof element !== typeof total) throw typeError("sum", `expected a ${typeof total}, got ${describe(element)}`);
    // Both are numbers, or both are bigints.
    total = unsafeCast<number>(total) + unsafeCast<number>(element);
  });
  return total ?? 0;
}
