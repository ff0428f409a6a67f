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

export interface SearchRules<C extends Capability> {
  prefix: PrefixRule<C>;
}
