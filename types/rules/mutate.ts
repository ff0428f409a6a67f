import type { Capability, Rule } from "../capability.js";

export type PartitionRule<C extends Capability> = Rule<"forward" | Exclude<C, "infinite">>;

/** For `reverse` and `remove`. */
export type ReverseRule<C extends Capability> = Rule<"forward" | "bidirectional" | Exclude<C, "infinite">>;
