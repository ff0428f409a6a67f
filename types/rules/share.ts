import type { Capability, Rule } from "../capability.js";

export type RefRangeRule<C extends Capability> = Extract<C, "length" | "assignable" | "infinite">;

export type MemoizeRule<C extends Capability> = Rule<"forward" | Extract<C, "length" | "infinite">>;

export interface ShareRules<C extends Capability> {
  memoize: MemoizeRule<C>;
  refRange: RefRangeRule<C>;
}
