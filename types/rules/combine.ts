import type { CapabilitiesOf, EveryCapability, SomeCapabilities } from "../capabilities-of.js";
import type { Capability, ReadonlyArrayCapability, Rule, When } from "../capability.js";
import type { HasRange, InputRangeLike } from "../range-like.js";
import type { Finite, FiniteSource, ForwardSource, SizedSource, Source, TypedArrayLike } from "../source.js";
import type { TakeRule } from "./basic.js";

/** `number` or `bigint`, whichever `N` is a literal of. */
export type Numeric<N> = N extends bigint ? bigint : number;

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

/**
 * Those of `Kept` that `C` has, if it also has `Needed`. A nested `When` would multiply the members of a generic `C`
 * at each use, until the compiler stalls. This adds one for each of `Kept`, and the objects let it resolve early.
 */
type Given<C, Needed, Kept> = Kept extends unknown ? ({ has: Needed | Kept } extends { has: C } ? Kept : never) : never;

/** For an adaptor that must count from the front to know what is at the back. */
export type StrideRule<C extends Capability> = Rule<Exclude<C, "bidirectional"> | Given<C, "length", "bidirectional">>;

export type EnumerateRule<C extends Capability> = Rule<
  Exclude<C, "bidirectional" | "assignable"> | Given<C, "length", "bidirectional">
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

/** A range that never ends. */
export interface InfiniteRangeLike<T> extends InputRangeLike<T> {
  readonly infinite: true;
}

/** A source that can start again, or never has to. */
export type CyclableSource<T = unknown> = ForwardSource<T> | InfiniteRangeLike<T> | HasRange<InfiniteRangeLike<T>>;

/** A source that can be counted without using it up. */
export type CountableSource<T = unknown> = ForwardSource<T> | SizedSource<T>;

/** A countable source that is not known to be infinite. */
export type FiniteCountableSource<T = unknown> = CountableSource<T> & Finite;

export type CycleRule<C extends Capability> = Rule<"infinite" | Exclude<C, "bidirectional" | "length">>;

export type RoundRobinRule<S extends readonly unknown[]> = Rule<
  | Extract<EveryCapability<S>, "forward" | "length">
  | Extract<CapabilitiesOf<S[number]>, "assignable">
  | Extract<SomeCapabilities<S>, "infinite">
>;

export type RadialRule<C extends Capability> = Rule<
  "forward" | "bidirectional" | "length" | "randomAccess" | Exclude<C, "infinite">
>;

export type TakeExactlyRule<C extends Capability> = Rule<"length" | TakeRule<C>>;

export type TakeOneRule<C extends Capability> = Rule<
  "length" | Extract<C, "assignable"> | When<C, "forward", ReadonlyArrayCapability>
>;

export type TailRule<C extends Capability> = Rule<"length" | Exclude<C, "infinite">>;

/** `Values` is what the source of the elements has, and `Indices` what the source of the indexes has. */
export type IndexedRule<Values extends Capability, Indices extends Capability> = Rule<
  Exclude<Indices, "assignable"> | Extract<Values, "assignable">
>;

export type PadLeftRule<C extends Capability> = Exclude<C, "assignable">;

export type PadRightRule<C extends Capability> = Rule<EnumerateRule<C>>;

/** Writing a bit makes another number, which a narrower element type `T` than `number` or `bigint` might not hold. */
export type BitwiseRule<C extends Capability, T> = Rule<
  EnumerateRule<C> | (number extends T ? Extract<C, "assignable"> : bigint extends T ? Extract<C, "assignable"> : never)
>;

/** The width of an element, which only a typed array can leave out. Spread it as the last parameters. */
export type BitsArgument<S> = { source: S } extends { source: TypedArrayLike<unknown> }
  ? [bits?: number]
  : [bits: number];

/** What the callback of `recurrence` is given: as many terms as there are first ones, then an index. */
export type Terms<Initial extends readonly unknown[]> = [...{ [K in keyof Initial]: Initial[number] }, n: number];
