import type { CapabilitiesOf, SomeCapabilities } from "../capabilities-of.js";
import type { Capability, ReadonlyArrayCapability, Rule, When } from "../capability.js";
import type { ElementType } from "../element-type.js";

/** `number` or `bigint`, whichever `N` is a literal of. */
export type Numeric<N> = N extends bigint ? bigint : number;

/** One element of each source in the list `S`, or else `Missing`. */
export type ElementTypes<S extends readonly unknown[], Missing = never> = {
  -readonly [K in keyof S]: ElementType<S[K]> | Missing;
};

/** What each source in the list `S` has, whatever their element types. */
type EveryCapability<S extends readonly unknown[]> = Capability &
  keyof { [K in keyof S]: Record<CapabilitiesOf<S[K]>, true> }[number];

/** `"length"`, if each member of the union `S` either has it or is infinite. */
type Measured<S> = Exclude<
  "length",
  S extends unknown ? Exclude<"length", When<CapabilitiesOf<S>, "length" | "infinite", "length">> : never
>;

type Lists<Names extends readonly unknown[], C> = Names extends unknown
  ? true extends { [K in keyof Names & `${number}`]: [Names[K]] extends [C] ? true : never }[keyof Names & `${number}`]
    ? true
    : false
  : never;

/** The names that are certain to be in the list: not those of a spread array, nor of an argument that is a union. */
export type Listed<Names extends readonly unknown[], C extends Capability = Capability> = C extends unknown
  ? false extends Lists<Names, C>
    ? never
    : C
  : never;

/** What an infinite range that is worked out from an index can do. */
export type SequenceCapability = Rule<"forward" | "randomAccess" | "slicing" | "infinite">;

export type RepeatRule<Count> = [Count] extends [[]]
  ? SequenceCapability
  : [Count] extends [[number]]
    ? ReadonlyArrayCapability
    : "forward";

/** For an adaptor that must count from the front to know what is at the back. */
export type StrideRule<C extends Capability> = Rule<
  Exclude<C, "bidirectional"> | Extract<C, When<C, "length", "bidirectional">>
>;

export type EnumerateRule<C extends Capability> = Exclude<StrideRule<C>, "assignable">;

type Indexing<C> = Extract<C, "randomAccess" | "slicing">;

type SideBySide<Every> = Extract<
  Every,
  "forward" | "length" | When<Every, "length", "bidirectional" | "randomAccess" | "slicing">
>;

/** A spread array may hold no source, which makes an empty range, so `"infinite"` needs one that is certain. */
export type ZipRule<S extends readonly unknown[], Every = EveryCapability<S>, Some = SomeCapabilities<S>> = Rule<
  | SideBySide<Every>
  | Extract<Every, "assignable">
  | When<Every, "infinite", When<Some, "infinite", "infinite" | Indexing<Every>>>
  | When<
      Some,
      "length",
      When<Measured<S[number]>, "length", "length" | Indexing<Every> | When<Every, "randomAccess", "bidirectional">>
    >
>;

export type ZipLongestRule<S extends readonly unknown[], Every = EveryCapability<S>> = Rule<
  SideBySide<Every> | When<SomeCapabilities<S>, "infinite", "infinite" | Indexing<Every>>
>;
