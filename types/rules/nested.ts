import type { CapabilitiesOf } from "../capabilities-of.js";
import type { Capability, Rule, When } from "../capability.js";
import type { JoinerRule } from "./basic.js";

/** What a separator takes away. `never` stands for no separator. */
type SeparatorLacks<S> = S extends unknown ? "assignable" | Exclude<"bidirectional", CapabilitiesOf<S>> : never;

export type SeparatedRule<Outer extends Capability, Inner extends Capability, Separator> = Exclude<
  JoinerRule<Outer, Inner>,
  SeparatorLacks<Separator>
>;

/** A callback's result is usually new, so a write to it would be lost. */
export type FlatMapRule<Outer extends Capability, Inner extends Capability> = Rule<
  Extract<Outer, Extract<Inner, "forward" | "bidirectional">> | Extract<Outer, "infinite">
>;

/** A range of chunks or windows. */
export type ChunksRule<C extends Capability> = Rule<
  Exclude<C, "bidirectional" | "assignable"> | When<C, "randomAccess" | "slicing", Extract<C, "bidirectional">>
>;

/** One chunk or window. Without random access or slicing it may be a buffer, so it cannot be written. */
export type WindowRule<C extends Capability> = Rule<
  | "forward"
  | Extract<C, "length" | "randomAccess" | "slicing">
  | When<C, "infinite", "length">
  | When<C, "randomAccess", "bidirectional" | "length">
  | When<C, "randomAccess" | "slicing", Extract<C, "assignable">>
>;
