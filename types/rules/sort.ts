import type { Capability, Rule, When } from "../capability.js";
import type { SliceRule } from "../range.js";

/** What a function that needs finite random access returns of its argument, or of a part of it. */
export type SortRule<C extends Capability> = Rule<
  "forward" | "bidirectional" | "length" | "randomAccess" | Exclude<C, "infinite">
>;

/** For `lowerBound` and `equalRange`. Without indexes, the end is found only by reaching it. */
export type LowerBoundRule<C extends Capability> = Rule<
  Extract<C, "forward" | "assignable"> | When<C, "randomAccess" | "slicing", SliceRule<C>>
>;

export type UpperBoundRule<C extends Capability> = Rule<
  Exclude<C, "length"> | When<C, "randomAccess" | "slicing", Extract<C, "length">>
>;
