import type { Proven, Settled } from "./after/known.js";
import type { Capability, ReadonlyArrayCapability, Rule, Supported, When } from "./capability.js";
import type { AnyBrand, Bearing, ElementType, Held } from "./element-type.js";
import type { Mixed } from "./in-place.js";
import type { OwnCapabilities } from "./own-capabilities.js";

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

type OfString = RecordOf<"forward" | "bidirectional">;

/** For `ArrayLike<T>`, as one type that waits. The inner test changes no answer, but lets a course see that it must wait too. */
type StringOrNot<S> = string extends S
  ? string extends S[number & keyof S]
    ? OfString
    : OfString
  : RecordOf<ReadonlyArrayCapability>;

type RecordOfOne<S, C extends Capability> =
  Proven<Settled<C>, S> extends true
    ? RecordOf<C>
    : Proven<Settled<string extends S ? true : false>, S> extends true
      ? RecordOf<C>
      : StringOrNot<S>;

export type RecordOfEach<S> = S extends unknown ? RecordOfOne<S, OwnCapabilities<S>> : never;

interface PlainArray {
  array: true;
}

type IsPlain<S, Whole> = S extends unknown[] ? (Held<Whole> extends Held<S> ? true : false) : false;

/** An empty literal has no place to write to. */
type Narrower<S, Element> = S extends never[]
  ? never
  : S extends unknown[]
    ? Refuses<S, Element> | Mixed<S>
    : "no array";

/**
 * The part of `CapabilityRecord` for arrays, exported so that the declarations of generic functions can name it. It is a
 * short cut for a plain array, also in a union with tuples or empty arrays that accept all its elements.
 *
 * @example
 * const key: keyof RecordOfArray<readonly number[], number> = "length";
 */
export type RecordOfArray<S, Element> =
  false extends IsPlain<S, Element[]>
    ? true extends IsPlain<S, Element[]>
      ? Proven<[Narrower<S, Element>] extends [never] ? "yes" : never, S> extends true
        ? PlainArray
        : RecordOfEach<S>
      : RecordOfEach<S>
    : PlainArray;

interface ArrayShape<Length> {
  readonly length: Length;
}

/** For a type parameter `Length` is `unknown`, which leaves it to the long way. */
type RecordOfRaw<S> =
  Held<S> extends Held<ArrayShape<infer Length>>
    ? Length extends number
      ? RecordOfArray<S, ElementType<S>>
      : RecordOfEach<S>
    : RecordOfEach<S>;

/** One of our ranges. */
export interface OneBrand {
  branded: true;
}

/** The same, while its capabilities depend on a type parameter. */
export interface WaitingBrand {
  waiting: true;
}

/** Admits only sources that have this brand or a richer one, and the very same element type. */
interface HeldExactly<Brand extends AnyBrand> {
  readonly source: { readonly " brand": Brand & { holds: (element: Brand["element"]) => void } };
}

/** A union of our ranges, some of which wait. */
interface SeveralBrands {
  several: true;
}

/** Whether `S` is no union, and has no part that waits. */
type IsLone<S, Whole = S> = S extends unknown ? (Held<Whole> extends Held<S> ? "yes" : never) : never;

type RecordOfUnion<S, Brand extends AnyBrand> =
  Proven<Held<S> extends HeldExactly<Brand> ? "yes" : never, Brand> extends true
    ? Proven<Settled<keyof Brand["has"]>, Brand> extends true
      ? OneBrand
      : WaitingBrand
    : Proven<Settled<keyof RecordOfEach<S>>, Brand> extends true
      ? RecordOfEach<S>
      : SeveralBrands;

type RecordOfBrands<S, Brand> = Brand extends AnyBrand
  ? Proven<IsLone<S>, Brand> extends true
    ? OneBrand
    : RecordOfUnion<S, Brand>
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
  Held<S> extends Held<Bearing<infer Brand>> ? RecordOfBrands<S, Brand> : RecordOfRaw<S>;

/** A write through a union could land in any member, so each must accept every element of the whole. */
export type Refuses<S, Whole> = S extends unknown
  ? Held<Whole> extends Held<ElementType<S>>
    ? never
    : "assignable"
  : never;
