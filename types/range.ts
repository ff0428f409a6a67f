/// <reference lib="esnext.disposable" preserve="true" />
import type { IfSized, Known } from "./after/known.js";
import type { Capability, Implied, Rule, When } from "./capability.js";

/*
 * The brand's keys are strings, so two installed copies of the package agree on them, and they start with
 * a space, which keeps them out of completions. They do not exist at run time.
 */

/**
 * Carries a range's element type, capabilities and notes. More capabilities make a subtype. No member uses `Why`, so the
 * compiler ignores it when it compares two brands, and yet inference can read it.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- see above
export interface RangeBrand<T, C extends Capability, Why = never> {
  readonly element: T;
  readonly has: Record<Implied<C>, true>;
  /** A method, so that it leaves the brand covariant in `T` but can still be tested for an exact match. */
  holds(element: T): void;
}

/** Any of our ranges, as a pattern by which to infer its notes. */
export interface Noted<Why> {
  readonly " brand": RangeBrand<unknown, never, Why>;
}

/** The members of every range that do not depend on its type. Being an interface, it keeps a range from being `ArrayLike`. */
export interface RangeCommon {
  /** Whether no element is left. */
  readonly empty: boolean;
  /** Moves past the first element. Throws a `RangeError` if the range is empty. */
  popFront(): void;
  /** Shows the capabilities and, for a finite forward range, the first few elements. */
  toString(): string;
  /** Closes the iterators under a range that was driven by hand. */
  [Symbol.dispose](): void;
}

/** The other members of every range. With a generic interface among its parts, errors would spell `Range` out. */
export type RangeBase<T, C extends Capability, Why = never> = {
  readonly " brand": RangeBrand<T, C, Why>;
  // A getter, because TypeScript 5.9 and 6 would keep a `readonly` property so even where `"assignable"` adds to it.
  /** The first element. Throws a `RangeError` if the range is empty. */
  get front(): T;
  /** Iterates from the front. A forward range stays where it is; a single pass is used up. */
  [Symbol.iterator](): Iterator<T>;
};

/** The capabilities of a slice: those of the whole, made finite. */
export type SliceRule<C extends Capability> = Rule<
  "forward" | "length" | Exclude<C, "infinite"> | When<C, "randomAccess", "bidirectional">
>;

/** A slice of a range that has a length has the very type of the whole, which lets it take the whole's place. */
export type Sliced<C extends Capability> = Rule<SliceRule<C> | When<C, "length", C> | IfSized<C>>;

/** The members that capabilities add. */
export interface RangeReaders<T, C extends Capability> {
  /** A copy at the same position, which moves on its own. No element is copied. */
  save<Self>(this: Self): Self;
  /** The last element. Throws a `RangeError` if the range is empty. */
  readonly back: T;
  /** Drops the last element. Throws a `RangeError` if the range is empty. */
  popBack(): void;
  /** How many elements are left, in O(1). */
  readonly length: number;
  /** The element `index` places after the front, in O(1). Throws a `RangeError` out of bounds. */
  opIndex(index: number): T;
  /** The elements from `lo` up to but not including `hi`, in O(1). Throws a `RangeError` out of bounds. */
  opSlice(lo: number, hi: number): Range<T, Sliced<C>>;
  /** An infinite range is never empty. */
  readonly empty: false;
  /** Marks a range that never ends. */
  readonly infinite: true;
}

/** The members that `"assignable"` adds, or makes writable. */
export interface RangeWriters<T> {
  /** Makes an assignable range invariant in `T`, so that widening it cannot let a wrong value in. */
  readonly " accepts": (value: T) => void;
  /** Marks a range whose elements can be written. */
  readonly assignable: true;
  /** Writing it changes the underlying data. */
  front: T;
  /** Writing it changes the underlying data. */
  back: T;
  /** Writes `value` at `index`, in O(1). Throws a `RangeError` out of bounds. */
  opIndexAssign(value: T, index: number): void;
}

type ReaderKeys<C> = C extends "forward"
  ? "save"
  : C extends "bidirectional"
    ? "save" | "back" | "popBack"
    : C extends "length"
      ? "length"
      : C extends "randomAccess"
        ? "save" | "opIndex"
        : C extends "slicing"
          ? "save" | "opSlice"
          : C extends "infinite"
            ? "empty" | "infinite"
            : never;

type PlaceKeys<C> = C extends "bidirectional" ? "back" : C extends "randomAccess" ? "opIndexAssign" : never;

/** The compiler would not see through a test of a generic `All` that is nested in one of `C`, so `Known` spells it out. */
type WriterKeys<C, All extends Capability> = C extends "assignable"
  ? " accepts" | "assignable" | "front" | PlaceKeys<All | Known<All, C>>
  : never;

/*
 * Two of these are compared by their `C`, which shows what is certain of it. Two `Pick`s would be compared by their
 * keys, which do not.
 */
export type Reading<Readers extends Record<ReaderKeys<Capability>, unknown>, C extends Capability> = Pick<
  Readers,
  ReaderKeys<C>
>;
export type Writing<T, C extends Capability> = Pick<RangeWriters<T>, WriterKeys<C, C>>;

/**
 * A lazy sequence of `T` that has the capabilities `C`. A member whose capability is missing is absent, and
 * more capabilities make a subtype.
 *
 * @example
 * const r: Range<number, "bidirectional" | "length"> = retro([1, 2, 3]);
 * r.back; // => 1
 */
export type Range<T, C extends Capability = never, Why = never> = RangeBase<T, C, Why> &
  RangeCommon &
  Reading<RangeReaders<T, C>, C> &
  Writing<T, C>;

/**
 * Any range of `T`: it may offer only a single pass.
 *
 * @example
 * const r: InputRange<number> = range([1].values());
 * r.front; // => 1
 */
export type InputRange<T> = Range<T>;

/**
 * A range of `T` that has `save()`, and so can be read many times.
 *
 * @example
 * const r: ForwardRange<number> = range(new Set([1]));
 * r.save().front; // => 1
 */
export type ForwardRange<T> = Range<T, "forward">;

/**
 * A range of `T` that can be read from both ends.
 *
 * @example
 * const r: BidirectionalRange<string> = range("ab");
 * r.back; // => "b"
 */
export type BidirectionalRange<T> = Range<T, "forward" | "bidirectional">;

/**
 * A finite range of `T` with `opIndex` and `length`.
 *
 * @example
 * const middle = <T>(r: RandomAccessRange<T>) => r.opIndex(r.length >> 1);
 */
export type RandomAccessRange<T> = Range<T, "forward" | "bidirectional" | "length" | "randomAccess">;
