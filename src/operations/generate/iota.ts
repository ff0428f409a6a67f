import type { ReadonlyArrayCapability } from "../../../types/capability.js";
import type { NeverHad } from "../../../types/note-text.js";
import type { Range } from "../../../types/range.js";
import type { Numeric } from "../../../types/rules/generate.js";
import { unsafeCast } from "../../core/cast.js";
import { checkLength, describe, rangeError, typeError } from "../../core/errors.js";
import { READONLY_ARRAY } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { type Mapping, view } from "../../core/view.js";
import { checkNoMore } from "../../shared/arguments/surplus.js";
import { bisect } from "../../shared/sorted/bisect.js";

export class IotaMapping implements Mapping<number> {
  readonly begin: number;
  readonly step: number;

  constructor(begin: number, step: number) {
    this.begin = begin;
    this.step = step;
  }

  get(index: number): number {
    return this.begin + index * this.step;
  }
}

type Bound = number | bigint;

function checkBounds(name: string, bounds: readonly Bound[]): void {
  const type = typeof bounds[0] === "bigint" ? "bigint" : "number";
  for (const bound of bounds) {
    if (typeof bound !== type) throw typeError(name, `expected a ${type}, got ${describe(bound)}`);
    if (type === "number" && !Number.isFinite(bound)) throw rangeError(name, `expected a finite number, got ${bound}`);
  }
}

function progression(begin: Bound, step: Bound): Mapping<Bound> {
  return typeof begin === "bigint"
    ? { get: (index) => begin + BigInt(index) * BigInt(step) }
    : new IotaMapping(begin, Number(step));
}

/** `a - b` for two numbers or two bigints, as a number. */
function difference(a: Bound, b: Bound): number {
  return Number(unsafeCast<number>(a) - unsafeCast<number>(b));
}

/** The first index at which `before` fails. Rounding can put it any distance from `guess`. */
function firstFailing(before: (index: number) => boolean, guess: number): number {
  if (Number.isSafeInteger(guess) && before(guess - 1) && !before(guess)) return guess;
  const lo = bisect(0, 2 ** 53, before);
  return lo < 2 ** 53 ? lo : Math.max(lo, guess || 0);
}

/**
 * `begin + i * step` for each `i` from 0 at which that is before `end`, in numbers or in bigints. A single argument
 * is the end, and the count then begins at 0. A step of 0, a bound that is not finite and a length over 2^53 - 1 are
 * each a `RangeError`; `sequence` counts for ever.
 *
 * @example
 * toArray(iota(3)); // => [0, 1, 2]
 * toArray(iota(10, 0, -4)); // => [10, 6, 2]
 * iota(5n, 8n).back; // => 7n
 *
 * @needs Numbers or bigints, not mixed.
 * @keeps It has `forward`, `bidirectional`, `length`, `randomAccess` and `slicing`.
 * @cost O(1) to build and for each element.
 */
export function iota<N extends number | bigint>(
  beginOrEnd: N,
  ...rest: [] | [end: Numeric<N>, step?: Numeric<N> | undefined]
): Range<Numeric<N>, ReadonlyArrayCapability, NeverHad<"iota", ReadonlyArrayCapability>> {
  const name = "iota";
  const big = typeof beginOrEnd === "bigint";
  const begin = rest.length ? beginOrEnd : big ? 0n : 0;
  const end = rest.length ? rest[0] : beginOrEnd;
  const [, step = big ? 1n : 1] = rest;
  checkBounds(name, [begin, end, step]);
  if (!step) throw rangeError(name, "the step must not be 0");
  const mapping = progression(begin, step);
  const count = firstFailing(
    (index) => index < 0 || (step > 0 ? mapping.get(index) < end : mapping.get(index) > end),
    Math.max(0, Math.ceil(difference(end, begin) / Number(step))),
  );
  return wrap(name, view(READONLY_ARRAY, checkLength(name, count), mapping));
}

/**
 * The whole numbers, or bigints, from `first` up to and including `last`. It is never empty: a `first` that is
 * greater than `last` is a `RangeError`.
 *
 * @example
 * toArray(inclusiveRange(1, 3)); // => [1, 2, 3]
 *
 * @needs Two safe integers or two bigints.
 * @keeps It has `forward`, `bidirectional`, `length`, `randomAccess` and `slicing`.
 * @cost O(1) to build and for each element.
 */
export function inclusiveRange<N extends number | bigint>(
  first: N,
  last: Numeric<N>,
): Range<Numeric<N>, ReadonlyArrayCapability, NeverHad<"inclusiveRange", ReadonlyArrayCapability>> {
  const name = "inclusiveRange";
  checkNoMore(name, arguments, 2, "for a step, use iota or stride");
  checkBounds(name, [first, last]);
  if (first > last || (typeof first === "number" && ![first, last].every(Number.isSafeInteger))) {
    throw rangeError(name, `expected whole numbers in order, got ${describe(first)} and ${describe(last)}`);
  }
  return wrap(name, view(READONLY_ARRAY, checkLength(name, difference(last, first) + 1), progression(first, 1)));
}
