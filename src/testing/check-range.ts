import { unsafeCast } from "../core/cast.js";
import { checkCount, checkFunction, describe, typeError } from "../core/errors.js";
import { ASSIGNABLE, BIDIRECTIONAL, FORWARD, INFINITE, LENGTH, RANDOM_ACCESS, SLICING } from "../core/flags.js";
import { wrap } from "../core/handle.js";
import { DISPOSE } from "../core/protocol.js";
import type { ElementType, Source } from "../index.js";
import { flagsOf, open } from "../sources/open.js";
import { isHandle, unpacked } from "../sources/recognise.js";
import type { UserRange } from "../sources/user-range.js";
import { HORIZON, isRange } from "./elements.js";
import { explore, shorten } from "./explore.js";
import { Model } from "./model.js";

/**
 * The options of `checkRange`, for a range of `T` that is compared with values of type `Expected`.
 *
 * @example
 * const options: CheckRangeOptions<number> = { expected: [2, 1] };
 * checkRange(() => retro([1, 2]), options);
 */
export interface CheckRangeOptions<T, Expected = T> {
  /** All the elements, or the first few of an infinite range. By default, those that a first walk finds. */
  readonly expected?: readonly Expected[] | undefined;
  /** Compares elements as they are. By default they are compared deeply, with nested ranges read as arrays. */
  readonly equal?: ((actual: T, expected: Expected) => boolean) | undefined;
  /** How many random sequences of calls follow the fixed ones. 16 by default. */
  readonly runs?: number | undefined;
  /** The most elements that one walk reads. 10,000 by default. */
  readonly limit?: number | undefined;
}

/** Members that suggest a capability, and what the library needs before it uses them. */
const CLAIMS: readonly [member: string, capability: number, needs: string][] = [
  ["save", FORWARD, "save must be a method"],
  ["back", BIDIRECTIONAL, "bidirectional needs back, popBack() and save()"],
  ["popBack", BIDIRECTIONAL, "bidirectional needs back, popBack() and save()"],
  ["length", LENGTH, "length must be a number, not a method"],
  ["opIndex", RANDOM_ACCESS, "randomAccess needs save(), and length, back and popBack() or else infinite = true"],
  ["opSlice", SLICING, "slicing needs save(), and length or else infinite = true"],
  ["opIndexAssign", ASSIGNABLE, "assignable needs assignable = true"],
];

/** Throws if a user's range has a member that the library would silently ignore. */
function checkClaims(range: UserRange<unknown>, flags: number): void {
  const ignored = flags & INFINITE ? BIDIRECTIONAL | LENGTH : 0;
  const refuse = (member: string, needs: string): never => {
    throw new Error(`checkRange: the range has ${member}, but it is ignored: ${needs}`);
  };
  for (const [member, capability, needs] of CLAIMS) {
    if (
      capability & ~(flags | ignored) &&
      member in range &&
      (member === "back" || Reflect.get(range, member) !== undefined)
    ) {
      refuse(member, needs);
    }
  }
  if (range.assignable === true && !(flags & ASSIGNABLE)) refuse("assignable", "with opIndex it needs opIndexAssign()");
}

/** Finds how many elements a finite range has, by walking it. */
function measure(model: Model, range: UserRange<unknown>, flags: number, limit: number): void {
  let size = 0;
  try {
    for (; !range.empty && ++size <= limit; range.popFront()) void range.front;
  } catch {
    // A trial will meet the same error and report it. The true size is unknown, so it must ask nothing more.
    model.mask = 0;
  }
  model.size = size;
  if (size <= limit) return;
  if (flags & LENGTH && range.length > 0 && range.length < unsafeCast<UserRange<unknown>>(model.make()).length) {
    model.size = limit + range.length;
    return;
  }
  throw new Error(
    `checkRange: the range is not empty after ${limit} calls of popFront(); if that is right, declare infinite = true or raise the option limit`,
  );
}

/**
 * Tests a range against the laws of every capability that it claims, and throws an error that shows the
 * shortest sequence of calls that breaks one. `make` is called many times, and must return a new range over
 * the same elements each time. Writes to an assignable range are undone.
 *
 * These are the laws:
 *
 * - Every range: `empty` is `true` exactly when no element is left, `front` is the first one left, and `popFront()`
 *   drops it. Reading moves nothing, a pop needs no read before it, and no legal call throws.
 * - `forward`: `save()` gives a new range at the same place, with the same capabilities. Neither moves the other.
 * - `bidirectional`: `back` is the last element left, `popBack()` drops it, and the two ends meet.
 * - `length` is the number of elements left.
 * - `randomAccess`: `opIndex(i)` is the element `i` places after the front.
 * - `slicing`: `opSlice(lo, hi)` gives a new, finite range of those elements, which keeps all these laws.
 * - `assignable`: a write is read back, also when it was made through a copy.
 * - `infinite`: `empty` stays `false`.
 *
 * It also reports a member that the library would ignore, such as `opIndex` with no `length`. For the library's own
 * ranges, it checks that loops and consumers give the same elements as stepping.
 *
 * The option `expected` lists the elements, by default those that a first walk finds. Of an infinite range it lists the
 * first few, by default 16, and nothing beyond them is read. `equal` replaces the deep comparison of elements. `runs` is
 * how many random sequences follow the fixed ones, by default 16. `limit` is the longest walk without `expected`, by
 * default 10,000; a longer finite range needs `length`.
 *
 * @example
 * checkRange(() => retro([1, 2, 3]), { expected: [3, 2, 1] });
 *
 * @needs A function that returns any source.
 * @cost About 25 calls of `make`, twice that if `assignable`, and O(n) calls on the ranges; up to 20,000 more of `make` to shorten a failure.
 */
export function checkRange<S extends Source, Expected = ElementType<S>>(
  make: () => S,
  options: CheckRangeOptions<ElementType<S>, Expected> = {},
): void {
  const { expected, equal, runs = 16, limit = 10_000 } = options;
  checkFunction("checkRange", make);
  if (equal !== undefined) checkFunction("checkRange", equal);
  if (expected !== undefined && !Array.isArray(expected)) {
    throw typeError("checkRange", `expected must be an array, got ${describe(expected)}`);
  }
  checkCount("checkRange", "runs", runs);
  checkCount("checkRange", "limit", limit, 1);

  let previous: unknown;
  const fresh = (): UserRange<unknown> => {
    const made = unpacked(make());
    if (!isRange(made)) return wrap("checkRange", open("checkRange", made));
    if (made === previous) throw typeError("checkRange", "make returned the same range twice; it must make a new one");
    return unsafeCast((previous = made));
  };
  const model = new Model(fresh, unsafeCast(equal));
  const first = fresh();
  const flags = flagsOf("checkRange", first) ?? 0;
  try {
    if (!isHandle(first)) checkClaims(first, flags);
    expected?.forEach((element, place) => model.expected.set(place, model.read(element)));
    if (flags & INFINITE) model.horizon = expected?.length ?? Math.min(limit, HORIZON);
    else if (expected) model.size = expected.length;
    else measure(model, first, flags, limit);
  } finally {
    if (!(flags & FORWARD)) first[DISPOSE]?.();
  }

  const longest = Math.max(limit, expected?.length ?? 0);
  let failed = explore(model, longest, runs);
  if (!failed && flags & ASSIGNABLE) {
    model.writing = true;
    failed = explore(model, HORIZON, runs);
  }
  const shortest = failed && shorten(model, failed);
  if (!shortest?.failure) return;
  const { law, detail, cause } = shortest.failure;
  const program = ["const r = make();", ...shortest.program()].join("\n  ");
  throw new Error(`checkRange: broken law: ${law}\n  ${program} // ${detail}`, cause === undefined ? {} : { cause });
}
