import type { Capability, Rule } from "../capability.js";
import type { SortRule } from "./sort.js";

export type PartitionRule<C extends Capability> = Rule<"forward" | Exclude<C, "infinite">>;

/** For `reverse` and `remove`. */
export type ReverseRule<C extends Capability> = Rule<"forward" | "bidirectional" | Exclude<C, "infinite">>;

export interface MutateRules<C extends Capability> {
  partition: PartitionRule<C>;
  partition3: SortRule<C>;
  randomShuffle: SortRule<C>;
  remove: ReverseRule<C>;
  reverse: ReverseRule<C>;
}
