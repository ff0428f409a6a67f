import type { KeptWith } from "../after/known.js";
import type { Capability, Rule, When } from "../capability.js";

/** What a function that needs finite random access returns of its argument, or of a part of it. */
export type SortRule<C extends Capability> = Rule<
  "forward" | "bidirectional" | "length" | "randomAccess" | Exclude<C, "infinite">
>;

/** For `lowerBound` and `equalRange`. Without indexes, the end is found only by reaching it. */
export type LowerBoundRule<C extends Capability> = Rule<
  | Extract<C, "forward" | "assignable">
  | When<C, "randomAccess" | "slicing", "forward" | "length">
  | When<C, "randomAccess", "bidirectional">
  | Exclude<KeptWith<C, "randomAccess" | "slicing">, "infinite">
>;

export type UpperBoundRule<C extends Capability> = Rule<
  Exclude<C, "length"> | Extract<KeptWith<C, "randomAccess" | "slicing">, "length">
>;

export interface SortRules<C extends Capability> {
  partialSort: SortRule<C>;
  sort: SortRule<C>;
  sortBy: SortRule<C>;
  topN: SortRule<C>;
}
