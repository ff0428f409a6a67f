import type { CapabilitiesOf, EveryCapability, SharedCapabilities, SomeCapabilities } from "../capabilities-of.js";
import type { Capability, Rule, Supported, When } from "../capability.js";

export type RestrictRule<C extends Capability, Kept extends Capability> = Rule<Supported<Extract<C, Kept>>>;

export type RetroRule<C extends Capability> = Rule<"forward" | "bidirectional" | Exclude<C, "infinite">>;

/** What a union of the sources in the list `S` has. */
export type CommonRule<S extends readonly unknown[], Every = EveryCapability<S>> = Rule<
  | CapabilitiesOf<S[number]>
  // These add nothing for known sources. They are for a type parameter, whose capabilities a union hides.
  | Extract<Every, "forward" | "bidirectional" | "length">
>;

/** Once one input is infinite, the others may have either kind of random access. */
export type ChainRule<S extends readonly unknown[]> = Rule<
  | Exclude<CommonRule<S>, "infinite">
  | When<
      SomeCapabilities<S>,
      "infinite",
      "infinite" | Extract<SharedCapabilities<S[number]>, "randomAccess" | "slicing">
    >
>;

export type TakeRule<C extends Capability> = Rule<
  | Exclude<C, "bidirectional" | "infinite">
  | When<C, "infinite", "length">
  | When<C, "randomAccess", "bidirectional" | "length">
>;

export type DropRule<C extends Capability> = C;

export type DropBackRule<C extends Capability> = Rule<"forward" | "bidirectional" | C>;

export type MapRule<C extends Capability> = Exclude<C, "assignable">;

export type FilterRule<C extends Capability> = Extract<C, "forward" | "bidirectional" | "assignable" | "infinite">;

export type RefRangeRule<C extends Capability> = Extract<C, "length" | "assignable" | "infinite">;

export type MemoizeRule<C extends Capability> = Rule<"forward" | Extract<C, "length" | "infinite">>;

/** `Outer` is what the range of ranges has, and `Inner` what all of its elements have. */
export type JoinerRule<Outer extends Capability, Inner extends Capability> = Rule<
  | Extract<Outer, Extract<Inner, "forward" | "bidirectional">>
  | Extract<Inner, "assignable">
  | Extract<Outer, "infinite">
>;
