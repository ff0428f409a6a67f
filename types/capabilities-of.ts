import type { IsAny } from "type-fest";
import type { Capability, Rule, Supported, When } from "./capability.js";
import type { ElementType } from "./element-type.js";
import type { OwnCapabilities } from "./own-capabilities.js";
import type { RangeBrand } from "./range.js";

/**
 * The names under which a source's capabilities are compared with those of the other members of a union.
 * Finite and infinite random access have different names, so a union of the two has neither.
 */
type Keys<C extends Capability> = Rule<
  | Exclude<Supported<C>, "randomAccess" | "slicing">
  | `${When<C, "length", "length"> | When<C, "infinite", "infinite">} ${Extract<Supported<C>, "randomAccess" | "slicing">}`
>;

type RecordOfEach<S> = S extends unknown ? Record<Keys<OwnCapabilities<S>>, true> : never;

/** The short cut for one of our ranges, or a union whose members have the same element type and nested capabilities. */
type RecordOfBrands<S, Brand> = Brand extends { readonly element: infer T }
  ? { source: S } extends { source: { readonly " brand": Brand & { holds: (element: T) => void } } }
    ? { branded: true }
    : RecordOfEach<S>
  : RecordOfEach<S>;

/**
 * The working of `CapabilitiesOf`, exported so that the declarations of generic functions can name it.
 * It is a record because `keyof` a union is what the members share, and because the compiler reads `keyof`
 * a type parameter from its constraint, which keeps members visible inside generic functions.
 */
export type CapabilityRecord<S> =
  // As in `ElementType`, the object around `S` lets this resolve for `Range<T, C>` while `C` is unknown.
  { source: S } extends { source: { readonly " brand": infer Brand } } ? RecordOfBrands<S, Brand> : RecordOfEach<S>;

type Branded<S> = { source: S } extends { source: { readonly " brand": RangeBrand<unknown, infer C> } }
  ? C | When<C, "bidirectional" | "randomAccess" | "slicing", "forward">
  : never;

/** A write through a union could land in any member, so each must accept every element of the whole. */
type Refuses<S, Whole> = S extends unknown ? ([Whole] extends [ElementType<S>] ? never : "assignable") : never;

/**
 * The union of the names of a source's capabilities. A union of sources has what all its members have.
 * Leave the second parameter out.
 *
 * @example
 * const name: CapabilitiesOf<Set<number>> = "length";
 */
export type CapabilitiesOf<S, Key = keyof CapabilityRecord<S>> = Key extends "branded"
  ? Branded<S>
  : Key extends "assignable"
    ? Exclude<"assignable", Refuses<S, ElementType<S>>>
    : Key extends Capability
      ? Key
      : Key extends `${string} ${infer C extends Capability}`
        ? C
        : never;

type EachLacks<S> = S extends unknown ? Exclude<Capability, CapabilitiesOf<S>> : never;

/** What every member of the union `S` has, even where that leaves one without what it comes with. */
export type SharedCapabilities<S> = IsAny<S> extends true ? never : Exclude<Capability, EachLacks<S>>;

/** What at least one of the sources that are certain to be in the list `S` has. */
export type SomeCapabilities<S extends readonly unknown[]> = Extract<
  { [K in keyof S & `${number}`]: CapabilitiesOf<S[K]> }[keyof S & `${number}`],
  Capability
>;
