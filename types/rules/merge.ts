import type { PlainCapabilities, SharedCapabilities, SomeCapabilities } from "../plain-capabilities.js";
import type { Capability, Rule } from "../capability.js";

export type MergeRule<S extends readonly unknown[]> = Rule<
  | Extract<PlainCapabilities<S[number]>, "forward" | "bidirectional" | "length">
  | Extract<SomeCapabilities<S>, "infinite">
>;

/** `Inner` is what all the ranges have. There may be none of them, so the result is never known to be infinite. */
export type MultiwayMergeRule<Inner extends Capability> = Extract<Inner, "forward" | "bidirectional" | "length">;

export type MultiwayUnionRule<Inner extends Capability> = Extract<Inner, "forward" | "bidirectional">;

/** `Shared` is what all the sources have. */
export type SetIntersectionRule<Shared extends Capability> = Extract<Shared, "forward" | "infinite">;

export type SetDifferenceRule<C extends Capability, Other extends Capability> = Rule<
  Extract<C, "infinite"> | Extract<C, Extract<Other, "forward">>
>;

export type SetSymmetricDifferenceRule<C extends Capability, Other extends Capability> = Rule<
  Extract<C | Other, "infinite"> | Extract<C, Extract<Other, "forward">>
>;

export interface MergeRules<C extends Capability> {
  multiwayMerge: MultiwayMergeRule<C>;
  multiwayUnion: MultiwayUnionRule<C>;
}

export interface MergeListRules<S extends readonly unknown[]> {
  merge: MergeRule<S>;
  setDifference: SetDifferenceRule<PlainCapabilities<S[0]>, PlainCapabilities<S[1]>>;
  setIntersection: SetIntersectionRule<SharedCapabilities<S[number]>>;
  setSymmetricDifference: SetSymmetricDifferenceRule<PlainCapabilities<S[0]>, PlainCapabilities<S[1]>>;
}
