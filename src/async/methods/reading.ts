import { unsafeCast } from "../../core/cast.js";
import { checkCount, describe, rangeError, typeError } from "../../core/errors.js";
import { INFINITE, RANDOM_ACCESS } from "../../core/flags.js";
import { integer } from "../../shared/arguments/as-arrays-do.js";
import { identified } from "../../shared/arguments/identity.js";
import { keyOf } from "../../shared/arguments/key.js";
import { type Best, keepingBest } from "../../shared/reducers/best.js";
import { addToCount, addToGroup, addToMap } from "../../shared/reducers/collections.js";
import { addToTally, meanOf, Tally } from "../../shared/reducers/mean.js";
import { same } from "../../shared/sorted/order.js";
import { totalOrder } from "../../shared/sorted/total-order.js";
import { isHandle } from "../../sources/recognise.js";
import { drop } from "../adaptors/drop.js";
import { filter } from "../adaptors/filter.js";
import { map } from "../adaptors/map.js";
import { between } from "../adaptors/slice.js";
import { cumulativeFold } from "../adaptors/stateful.js";
import { take } from "../adaptors/take.js";
import { count, fold, gather, last, reduce, sum } from "../consumers/fold.js";
import { leading } from "../consumers/leading.js";
import { INERT, type Plan, slice } from "../core/plan.js";
import { collect, head } from "../core/run.js";
import { andThen } from "../then.js";
import { awaiting } from "./awaiting.js";
import {
  type Call,
  type Callback,
  calling,
  checkAbsent,
  checkFinite,
  checkLimit,
  lengthOf,
  type Methods,
  use,
} from "./call.js";

type Outcome = Promise<unknown>;

async function first<T>(plan: Plan<T>): Promise<T | undefined> {
  return (await head(plan))[0];
}

/** The index of the first element that passes `test`, from `from` on, which counts from the end if it is negative. */
async function search(call: Call, test: Callback, from: unknown = 0, options?: unknown): Promise<number> {
  const start = integer(call.name, from);
  if (start < 0 || start === Infinity) checkFinite(call);
  const plan = calling(call, test, options);
  // Without a length, all are numbered and the last few are kept.
  const skipped = start < 0 ? Math.max(0, plan.length() + start) || 0 : start;
  const numbered = cumulativeFold<unknown, [number, unknown?]>(
    drop(plan, skipped),
    (pair, element) => [pair[0] + 1, element],
    [skipped - 1],
  );
  return (await first(filter(between(numbered, Math.min(start, 0), Infinity), (pair) => test(pair[1]))))?.[0] ?? -1;
}

/** As `use`, for a method that other libraries give a callback or options. */
function plain(call: Call, surplus: unknown): Plan<unknown> {
  checkAbsent(call, surplus, "withSignal or map");
  return use(call);
}

/** No array can be longer, and finding that out would take all the memory. */
function checkFits(call: Call): void {
  const length = lengthOf(call) ?? 0;
  if (length >= 2 ** 32) throw rangeError(call.name, `${length} elements are too many`);
}

function byKey<R>(
  call: Call,
  key: Callback,
  options: unknown,
  total: R,
  add: (total: R, key: unknown, element: unknown) => unknown,
): Promise<R> {
  return gather(calling(call, key, options), total, add, awaiting(keyOf, call, key));
}

function bestBy(sign: number): Methods<Outcome>[string] {
  return async (call, key: Callback, options: unknown) =>
    (await byKey<Best<unknown>>(call, key, options, [], keepingBest(call.name, sign)))[0];
}

/** The order of a comparator, or with a `sign` of -1 its reverse. */
function orderOf(call: Call, compare: Callback | undefined, sign: number): Callback {
  const order = awaiting(totalOrder, call, compare);
  return sign > 0 ? order : (a, b) => order(b, a);
}

function extreme(sign: number): Methods<Outcome>[string] {
  return (call, compare?: Callback) => {
    const order = orderOf(call, compare, sign);
    const better: Callback = (best, next) => andThen(order(next, best), (result) => (Number(result) < 0 ? next : best));
    return reduce(use(call), better, call.name, "");
  };
}

function few(sign: number): (call: Call, size: number, compare?: Callback) => Outcome {
  return (call, size, compare) => {
    checkLimit(call, "the count", size);
    const order = orderOf(call, compare, sign);
    return leading(use(call), size, order);
  };
}

async function each(call: Call, fn: Callback, options: unknown): Promise<void> {
  await count(map(calling(call, fn, options), fn));
}

/** The methods that may stop before the end. */
export const SEARCHING: Methods<Outcome> = {
  first(call, test: unknown) {
    checkAbsent(call, test, "find or take");
    return first(take(use(call), 1));
  },
  find: (call, test: Callback, options: unknown) => first(filter(calling(call, test, options), test)),
  some: async (call, test: Callback, options: unknown) =>
    (await head(filter(calling(call, test, options), test))).length > 0,
  every: async (call, test: Callback, options: unknown) =>
    !(await head(filter(map(calling(call, test, options), test), (passed) => !passed))).length,
  findIndex: (call, test: Callback, options: unknown) => search(call, test, 0, options),
  indexOf: (call, value: unknown, from: unknown) => search(call, (element) => element === value, from),
  includes: async (call, value: unknown, from: unknown) =>
    (await search(call, (element) => same(element, value), from)) >= 0,
  opIndex(call, index: number) {
    const plan = use(call, RANDOM_ACCESS);
    checkCount(call.name, "the index", index, 0, plan.length() - 1);
    return first(slice(plan, index, 1));
  },
  at(call, index: number) {
    const plan = use(call, RANDOM_ACCESS);
    const place = Math.trunc(index) || 0;
    if (call.flags & INFINITE) checkCount(call.name, "the index", place);
    return first(between(plan, place, place + 1 || Infinity));
  },
};

/** The methods that need a finite range. */
export const FINISHING: Methods<Outcome> = {
  last(call, test: unknown) {
    checkAbsent(call, test, "find or take");
    return last(use(call));
  },
  findLast: (call, test: Callback, options: unknown) => last(filter(calling(call, test, options), test)),
  each,
  forEach: each,
  async count(call, ...search: unknown[]) {
    const [needle] = search;
    const test: Callback = typeof needle === "function" ? unsafeCast(needle) : (element) => same(element, needle);
    const plan = use(call);
    // `undefined` is an element like any other, so only the number of arguments tells that there is no needle.
    if (search.length) return count(filter(plan, test));
    // `map(save).count()` is run for its calls. Otherwise a pass of no elements is enough, to notice an abort.
    return plan.flags & INERT ? (await count(take(plan, 0)), plan.length()) : count(plan);
  },
  sum(call, seed?: number | bigint) {
    if (seed !== undefined && typeof seed !== "number" && typeof seed !== "bigint") {
      throw typeError(call.name, `the seed must be a number or bigint, got ${describe(seed)}`);
    }
    return sum(use(call), seed);
  },
  mean: async (call, surplus: unknown) => meanOf(await gather(plain(call, surplus), new Tally(), addToTally)),
  fold(call, fn: Callback, ...seed: unknown[]) {
    if (!seed.length) throw typeError(call.name, "got no seed; use reduce");
    return fold(calling(call, fn), fn, seed[0]);
  },
  reduce: (call, fn: Callback, ...seed: unknown[]) =>
    seed.length ? fold(calling(call, fn), fn, seed[0]) : reduce(calling(call, fn), fn, call.name, "; use fold"),

  toArray(call, surplus: unknown) {
    checkFits(call);
    return collect(plain(call, surplus));
  },
  async join(call, separator?: string) {
    checkFits(call);
    const elements = await collect(use(call));
    // Its `toString` is for debugging.
    if (elements.some(isHandle)) throw typeError(call.name, "got a range; use map and text");
    return elements.join(separator);
  },
  toSet: (call, surplus: unknown) =>
    gather(plain(call, surplus), new Set(), (set, element) => set.add(identified(call.name, element))),
  toMap: (call, surplus: unknown) => gather(plain(call, surplus), new Map(), addToMap),
  toPartitioned: (call, test: Callback, options: unknown) =>
    gather<unknown, unknown[][]>(
      calling(call, test, options),
      [[], []],
      (parts, passed, element) => parts[passed ? 0 : 1].push(element),
      test,
    ),
  groupBy: (call, key: Callback, options: unknown) => byKey(call, key, options, new Map(), addToGroup),
  countBy: (call, key: Callback = (element) => element, options: unknown) =>
    byKey(call, key, options, new Map(), addToCount),

  minBy: /* @__PURE__ */ bestBy(1),
  maxBy: /* @__PURE__ */ bestBy(-1),
  minElement: /* @__PURE__ */ extreme(1),
  maxElement: /* @__PURE__ */ extreme(-1),
  smallest: /* @__PURE__ */ few(1),
  largest: /* @__PURE__ */ few(-1),
  toSorted(call, compare: Callback | undefined, surplus: unknown) {
    checkAbsent(call, surplus, "one comparator");
    checkFits(call);
    return few(1)(call, Infinity, compare);
  },
};
