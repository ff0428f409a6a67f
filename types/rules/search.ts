import type { Capability, Rule, When } from "../capability.js";
import type { FiniteSource } from "../source.js";

/** A run of elements that a search has counted. Monotone, so an infinite source's random access gains its ends. */
export type PrefixRule<C extends Capability> = Rule<
  "forward" | "length" | Exclude<C, "infinite"> | When<C, "randomAccess", "bidirectional">
>;

/** What follows a place that a search has found in a forward source. */
export type SuffixRule<C extends Capability> = Rule<"forward" | C>;

/** What a needle is under each value of the option `by`. */
export interface Needles<T> {
  element: T;
  subrange: FiniteSource<T>;
  predicate: (element: T) => unknown;
}

/** What takes the place of each kind of needle. */
export interface Replacements<T> {
  element: T;
  subrange: FiniteSource<T>;
  predicate: T;
}

/**
 * A subrange changes the count, and its matches cannot be found from the back. A string may be searched for one
 * without `by`, so `bidirectional` comes only with `length`, which no string has.
 */
export type SubstituteRule<C extends Capability, By> = Rule<
  | Extract<C, "forward" | "infinite">
  | ("subrange" extends By
      ? never
      : Extract<C, "length" | "randomAccess" | "slicing"> | When<C, "length", Extract<C, "bidirectional">>)
>;
