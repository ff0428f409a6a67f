import { unsafeCast } from "../../core/cast.js";
import { LENGTH, RANDOM_ACCESS } from "../../core/flags.js";
import type { Order } from "../../core/protocol.js";
import type { Pass } from "./pass.js";

// These are registered, so that two installed copies of the package read each other's ranges.

/** A reader has no element left. It says so again whenever it is asked. */
export const END: unique symbol = /* @__PURE__ */ Symbol.for("caprange.async.end");
/** A reader has no element yet. It will wake its pass, and must then be asked again in the same mode. */
export const WAIT: unique symbol = /* @__PURE__ */ Symbol.for("caprange.async.wait");

export type NoElement = typeof END | typeof WAIT;

// The bits of a reader's mode. `mode & BACK` also indexes whatever is kept for each end.
export const FRONT = 0;
export const BACK = 1;
/** The element is not wanted, so it need not be worked out. */
export const SKIP = 2;
/** Nothing will stop before the end, so meeting an infinite range is an error. */
export const WHOLE = 4;
/** The element may only be looked at, so a loan says how to give it back. A reader that gathers several clears this. */
export const LOOK = 8;

/** Among a plan's flags: no callback or promise of the user's is under it, so nobody can tell if it is left unread. */
export const INERT = 536870912;

/** Takes one element off an end. It never returns a promise, so what a source has in hand passes through at once. */
export type Reader<T> = (mode: number) => T | NoElement;

export type Test<T> = (element: T) => unknown;
/** What lies on one side of an element: with `FRONT` all that follows it, and with `BACK` all that precedes it. */
export type Around<T> = (side: number) => Plan<T> | Promise<Plan<T>>;
/** The test of a binary search. `chunkBy` looks around the element, for the rest of its group. */
export type Probe<T> = (element: T, around: Around<T>) => unknown;
export type Halves<T> = [before: Plan<T>, rest: Plan<T>];

/** How to read a range. It holds no position: each pass opens a reader of its own. */
export interface Plan<T> {
  readonly flags: number;
  /** `Infinity` for an infinite range, and `NaN` where it is not known. */
  length(): number;
  /** Reads nothing, but leaves with `pass` whatever must be closed. */
  open(pass: Pass): Reader<T>;
  /** With `randomAccess` or `slicing`: `count` elements, `step` apart. */
  readonly slice?: (start: number, count: number, step: number) => Plan<T>;
  /** For a range that is seekable by other means than its indexes. */
  readonly bisect?: ((pass: Pass, test: Probe<T>) => Promise<Halves<T>>) | undefined;
  /**
   * What a reader that was opened in `pass` has left, just after it gave an element from the front. With this a loan
   * goes on from its place, where it would otherwise skip all that was taken again.
   */
  readonly left?: ((pass: Pass) => Plan<T>) | undefined;
  /** The order of a sorted sync range. */
  readonly order?: Order | undefined;
  /** Whether these are the lines of a stream, as they were split. */
  readonly split?: true;
  /** The parts of a chain, which may be chains. */
  readonly parts?: readonly Plan<T>[];
  /** How many merges and interleavings it is built of, one on another. */
  readonly depth?: number;
}

export const unknownLength = (): number => NaN;

export function noElement(value: unknown): value is NoElement {
  // V8 tests a type in place, but calls out to compare values that may be strings.
  return typeof value === "symbol" && (value === WAIT || value === END);
}

/** The caller has seen `randomAccess` or `slicing` in the flags. */
export function slice<T>(plan: Plan<T>, start: number, count: number, step = 1): Plan<T> {
  return unsafeCast<Required<Plan<T>>>(plan).slice(start, count, step);
}

/** The `left` of a source that has set `pass.left`. */
export function leftIn<T>(pass: Pass): Plan<T> {
  return unsafeCast(pass.left?.());
}

/** The `left` of an adaptor that holds nothing between elements, and opens `source` in its own pass. */
export function leftOver<T, U>({ left }: Plan<T>, adapt: (part: Plan<T>) => Plan<U>): Plan<U>["left"] {
  return left && ((pass) => adapt(left(pass)));
}

export function hasIndexes(plan: Plan<unknown>): boolean {
  return (plan.flags & (RANDOM_ACCESS | LENGTH)) === (RANDOM_ACCESS | LENGTH);
}

export function isSeekable(plan: Plan<unknown>): boolean {
  return hasIndexes(plan) || plan.bisect !== undefined;
}

/** Skips the `owed[end]` elements that are due at one end. Returns false if it must wait. */
export function skipOwed(read: Reader<unknown>, owed: number[], end: number): boolean {
  while (owed[end] > 0) {
    const skipped = read(end | SKIP);
    if (skipped === WAIT) return false;
    owed[end] = skipped === END ? 0 : owed[end] - 1;
  }
  return true;
}
