import type { PlainCapabilities } from "../plain-capabilities.js";
import type { Capability, Rule, When } from "../capability.js";
import type { FiniteSource, TypedArrayLike } from "../source.js";
import type { Given } from "./common.js";

export type CumulativeFoldRule<C extends Capability> = Extract<C, "forward" | "length" | "infinite">;

export type RetroRule<C extends Capability> = Rule<"forward" | "bidirectional" | Exclude<C, "infinite">>;

export type MapRule<C extends Capability> = Exclude<C, "assignable">;

export type TeeRule<C extends Capability> = Extract<C, "length" | "assignable" | "infinite">;

export type EnumerateRule<C extends Capability> = Rule<
  Exclude<C, "bidirectional" | "assignable"> | Given<C, "length", "bidirectional">
>;

export type RadialRule<C extends Capability> = Rule<
  "forward" | "bidirectional" | "length" | "randomAccess" | Exclude<C, "infinite">
>;

export type PadLeftRule<C extends Capability> = Exclude<C, "assignable">;

export type PadRightRule<C extends Capability> = Rule<EnumerateRule<C>>;

export type BitwiseRule<C extends Capability, Allowed extends Capability> = Rule<
  EnumerateRule<C> | Extract<C, Allowed>
>;

/** Writing a bit makes another number, which a narrower element type `T` than `number` or `bigint` might not hold. */
export type BitsAllow<T> = number extends T ? "assignable" : bigint extends T ? "assignable" : never;

/** The width of an element, which only a typed array can leave out. Spread it as the last parameters. */
export type BitsArgument<S> = { source: S } extends { source: TypedArrayLike<unknown> }
  ? [bits?: number]
  : [bits: number];

/** What takes the place of each kind of needle. */
export interface Replacements<T> {
  element: T;
  subrange: FiniteSource<T>;
  predicate: T;
}

/** A string may be searched for a subrange without `by`, so `bidirectional` comes only with `length`, which no string has. */
export type SubstituteRule<C extends Capability, Allowed extends Capability> = Rule<
  | Extract<C, "forward" | "infinite">
  | When<Allowed, "length", Extract<C, "length" | "randomAccess" | "slicing"> | Given<C, "length", "bidirectional">>
>;

/** A subrange changes the count, and its matches cannot be found from the back. */
export type NeedleAllows<By> = "subrange" extends By ? never : "length";

export interface TransformRules<C extends Capability> {
  cache: MapRule<C>;
  cumulativeFold: CumulativeFoldRule<C>;
  enumerate: EnumerateRule<C>;
  intersperse: MapRule<C>;
  map: MapRule<C>;
  padLeft: PadLeftRule<C>;
  padRight: PadRightRule<C>;
  radial: RadialRule<C>;
  retro: RetroRule<C>;
  tee: TeeRule<C>;
}

export interface TransformListRules<S extends readonly unknown[]> {
  bitwise: BitwiseRule<PlainCapabilities<S[0]>, PlainCapabilities<S[1]>>;
  substitute: SubstituteRule<PlainCapabilities<S[0]>, PlainCapabilities<S[1]>>;
}
