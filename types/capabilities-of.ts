import type { IsAny } from "type-fest";
import type { ArrayCapability, Capability, Rule, Supported, When } from "./capability.js";
import type { AnyBrand, Branded, ElementType, Held } from "./element-type.js";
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

/** Not a `Record`, so that the compiler works the keys out once for each `C`. */
type RecordOf<C extends Capability> = { [Key in Keys<C>]: true };

type RecordOfEach<S> = S extends unknown ? RecordOf<OwnCapabilities<S>> : never;

interface PlainArray {
  array: true;
}

interface ArrayShape<Length> {
  readonly length: Length;
  readonly splice: unknown;
}

/** The short cut for a plain array. For a type parameter `Length` is `unknown`, which leaves it to the long way. */
type RecordOfRaw<S> =
  Held<S> extends Held<ArrayShape<infer Length>>
    ? Length extends number
      ? Held<ElementType<S>[]> extends Held<S>
        ? PlainArray
        : RecordOfEach<S>
      : RecordOfEach<S>
    : RecordOfEach<S>;

interface OneBrand {
  branded: true;
}

/** Admits only sources that have this brand or a richer one, and the very same element type. */
interface HeldExactly<Brand extends AnyBrand> {
  readonly source: { readonly " brand": Brand & { holds: (element: Brand["element"]) => void } };
}

/** The short cut for one of our ranges, or a union whose members have the same element type and nested capabilities. */
type RecordOfBrands<S, Brand> = Brand extends AnyBrand
  ? Held<S> extends HeldExactly<Brand>
    ? OneBrand
    : RecordOfEach<S>
  : RecordOfEach<S>;

/**
 * The working of `CapabilitiesOf`, exported so that the declarations of generic functions can name it.
 * It is a record because `keyof` a union is what the members share, and because the compiler reads `keyof`
 * a type parameter from its constraint, which keeps members visible inside generic functions.
 *
 * @example
 * const key: keyof CapabilityRecord<string> = "bidirectional";
 */
export type CapabilityRecord<S> =
  // As in `ElementType`, the object around `S` lets this resolve for `Range<T, C>` while `C` is unknown.
  Held<S> extends Held<Branded<infer Brand>> ? RecordOfBrands<S, Brand> : RecordOfRaw<S>;

type OfBrand<S> =
  Held<S> extends Held<Branded<RangeBrand<unknown, infer C>>>
    ? C | When<C, "bidirectional" | "randomAccess" | "slicing", "forward">
    : never;

/** A write through a union could land in any member, so each must accept every element of the whole. */
type Refuses<S, Whole> = S extends unknown ? (Held<Whole> extends Held<ElementType<S>> ? never : "assignable") : never;

/**
 * The union of the names of a source's capabilities. A union of sources has what all its members have.
 * Leave the second parameter out.
 *
 * @example
 * const name: CapabilitiesOf<Set<number>> = "length";
 */
export type CapabilitiesOf<S, Key = keyof CapabilityRecord<S>> = Key extends "branded"
  ? OfBrand<S>
  : Key extends "array"
    ? ArrayCapability
    : Key extends "forward" | "bidirectional" | "length" | "infinite"
      ? Key
      : Key extends "length randomAccess" | "infinite randomAccess"
        ? "randomAccess"
        : Key extends "length slicing" | "infinite slicing"
          ? "slicing"
          : Key extends "assignable"
            ? Exclude<"assignable", Refuses<S, ElementType<S>>>
            : never;

type EachLacks<S> = S extends unknown ? Exclude<Capability, CapabilitiesOf<S>> : never;

/** What every member of the union `S` has, even where that leaves one without what it comes with. */
export type SharedCapabilities<S> = IsAny<S> extends true ? never : Exclude<Capability, EachLacks<S>>;

/** What at least one of the sources that are certain to be in the list `S` has. */
export type SomeCapabilities<S extends readonly unknown[]> = Extract<
  { [K in keyof S & `${number}`]: CapabilitiesOf<S[K]> }[keyof S & `${number}`],
  Capability
>;

/** What each source in the list `S` has, whatever their element types. It shows through type parameters. */
export type EveryCapability<S extends readonly unknown[]> = Capability &
  keyof { [K in keyof S]: Record<CapabilitiesOf<S[K]>, true> }[number];
