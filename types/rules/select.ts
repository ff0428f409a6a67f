import type { PlainCapabilities } from "../plain-capabilities.js";
import type { Capability, ReadonlyArrayCapability, Rule, Supported, When } from "../capability.js";
import type { Finite } from "../source.js";
import type { CountableSource, Given } from "./common.js";

export type UntilRule<C extends Capability> = Extract<C, "forward" | "assignable">;

export type DropWhileRule<C extends Capability> = Extract<C, "forward" | "bidirectional" | "assignable" | "infinite">;

export type UniqRule<C extends Capability> = Extract<C, "forward" | "bidirectional" | "infinite">;

export type TakeRule<C extends Capability> = Rule<
  | Exclude<C, "bidirectional" | "infinite">
  | When<C, "infinite", "length">
  | When<C, "randomAccess", "bidirectional" | "length">
>;

export type DropRule<C extends Capability> = C;

export type DropBackRule<C extends Capability> = Rule<"forward" | "bidirectional" | C>;

export type FilterRule<C extends Capability> = Extract<C, "forward" | "bidirectional" | "assignable" | "infinite">;

/** For an adaptor that must count from the front to know what is at the back. */
export type StrideRule<C extends Capability> = Rule<Exclude<C, "bidirectional"> | Given<C, "length", "bidirectional">>;

/** A countable source that is not known to be infinite. */
export type FiniteCountableSource<T = unknown> = CountableSource<T> & Finite;

export type TakeExactlyRule<C extends Capability> = Rule<"length" | TakeRule<C>>;

export type TakeOneRule<C extends Capability> = Rule<
  "length" | Extract<C, "assignable"> | When<C, "forward", ReadonlyArrayCapability>
>;

export type TailRule<C extends Capability> = Rule<"length" | Exclude<C, "infinite">>;

/** `Values` is what the source of the elements has, and `Indices` what the source of the indexes has. */
export type IndexedRule<Values extends Capability, Indices extends Capability> = Rule<
  Exclude<Indices, "assignable"> | Extract<Values, "assignable">
>;

export type DistinctRule<C extends Capability> = Extract<C, "forward" | "infinite">;

/** Without a length, a negative bound holds elements, which could then not be written. */
export type SliceToEndRule<C extends Capability> = Rule<
  Exclude<C, "assignable"> | When<C, "length" | "infinite", Extract<C, "assignable">>
>;

export type SliceBetweenRule<C extends Capability> = Rule<
  | Exclude<SliceToEndRule<C>, "infinite">
  | When<C, "infinite", "length">
  | When<C, "randomAccess", "bidirectional" | "length">
>;

/** What both of those have, for an end that may be missing. */
export type SliceEitherRule<C extends Capability> = Rule<Supported<Exclude<SliceToEndRule<C>, "infinite">>>;

/** The rule for `slice` with the last arguments `End`. */
export type SliceName<End> = [End] extends [[] | [undefined]]
  ? "sliceToEnd"
  : [End] extends [[number]]
    ? "slice"
    : "sliceEither";

export interface SelectRules<C extends Capability> {
  distinct: DistinctRule<C>;
  dropWhile: DropWhileRule<C>;
  filter: FilterRule<C>;
  slice: SliceBetweenRule<C>;
  sliceEither: SliceEitherRule<C>;
  sliceToEnd: SliceToEndRule<C>;
  stride: StrideRule<C>;
  tail: TailRule<C>;
  take: TakeRule<C>;
  takeExactly: TakeExactlyRule<C>;
  takeNone: TakeExactlyRule<C>;
  takeOne: TakeOneRule<C>;
  takeWhile: UntilRule<C>;
  uniq: UniqRule<C>;
  until: UntilRule<C>;
}

export interface SelectListRules<S extends readonly unknown[]> {
  indexed: IndexedRule<PlainCapabilities<S[0]>, PlainCapabilities<S[1]>>;
}
