import type {
  PlainCapabilities,
  EveryCapability,
  SharedCapabilities,
  SomeCapabilities,
} from "../plain-capabilities.js";
import type { Capability, Rule, When } from "../capability.js";
import type { FiniteSource, Source } from "../source.js";
import type { Given } from "./common.js";

/** What a union of the sources in the list `S` has. */
export type CommonRule<S extends readonly unknown[], Every = EveryCapability<S>> = Rule<
  | PlainCapabilities<S[number]>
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

/** `"length"`, if each member of the union `S` either has it or is infinite. */
type Measured<S> = Exclude<
  "length",
  S extends unknown ? Exclude<"length", When<PlainCapabilities<S>, "length" | "infinite", "length">> : never
>;

type Indexing = "randomAccess" | "slicing";

/** A need that nothing meets, unless `C` has `Needed`. */
type Unless<C, Needed> = { has: Needed } extends { has: C } ? never : "unmet";

type SideBySide<Every> = Rule<
  Extract<Every, "forward" | "length"> | Given<Every, "length", "bidirectional" | "randomAccess" | "slicing">
>;

/** A spread array may hold no source, which makes an empty range, so `"infinite"` needs one that is certain. */
export type ZipRule<S extends readonly unknown[], Every = EveryCapability<S>, Some = SomeCapabilities<S>> = Rule<
  | SideBySide<Every>
  | Given<Every, never, "assignable">
  | Given<Every, Unless<Some, "infinite"> | "infinite", "infinite" | Indexing>
  | Given<Some, Unless<Measured<S[number]>, "length">, "length">
  | Given<Every, Unless<Some, "length"> | Unless<Measured<S[number]>, "length">, Indexing>
  | When<
      Given<Every, Unless<Some, "length"> | Unless<Measured<S[number]>, "length">, "randomAccess">,
      "randomAccess",
      "bidirectional"
    >
>;

export type ZipLongestRule<S extends readonly unknown[], Every = EveryCapability<S>> = Rule<
  | SideBySide<Every>
  | Extract<SomeCapabilities<S>, "infinite">
  | Given<Every, Unless<SomeCapabilities<S>, "infinite">, Indexing>
>;

/** Sources of which one is not known to be infinite. A constraint can look only at fixed places for it. */
export type LockstepSources =
  | readonly FiniteSource[]
  | readonly [FiniteSource, ...Source[]]
  | readonly [Source, FiniteSource, ...Source[]]
  | readonly [Source, Source, FiniteSource, ...Source[]]
  | readonly [...Source[], FiniteSource];

export type RoundRobinRule<S extends readonly unknown[]> = Rule<
  | Extract<EveryCapability<S>, "forward" | "length">
  | Extract<PlainCapabilities<S[number]>, "assignable">
  | Extract<SomeCapabilities<S>, "infinite">
>;

/** `S` is the union of the sources. One that is finite may be empty, so only all of them make the product infinite. */
export type CartesianProductRule<S> = Rule<
  | Extract<SharedCapabilities<S>, "forward" | "length" | "infinite">
  | When<
      PlainCapabilities<S>,
      "length",
      When<PlainCapabilities<S>, "randomAccess", "bidirectional" | "randomAccess" | "slicing">
    >
>;

export type CombinationsRule<C extends Capability> = Rule<"length" | Extract<C, "forward">>;

export interface CombineListRules<S extends readonly unknown[]> {
  cartesianProduct: CartesianProductRule<S[number]>;
  chain: ChainRule<S>;
  choose: CommonRule<S>;
  chooseAmong: CommonRule<S>;
  roundRobin: RoundRobinRule<S>;
  zip: ZipRule<S>;
  zipLongest: ZipLongestRule<S>;
  zipStrict: ZipRule<S>;
}

export interface CombineRules<C extends Capability> {
  combinations: CombinationsRule<C>;
}
