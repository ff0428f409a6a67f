import type { IsAny, IsEqual } from "type-fest";
import type { ArrayCapability, Capability, ReadonlyArrayCapability } from "./capability.js";
import type {
  BidirectionalRangeLike,
  ForwardRangeLike,
  HasRange,
  InputRangeLike,
  RandomAccessRangeLike,
} from "./range-like.js";
import type { TypedArrayLike, WritableArray } from "./source.js";

type Shows<S, Shape, C extends Capability> = S extends Shape ? C : never;

/** What the members of a user's range show. The runtime makes the same tests. */
type Shown<S> =
  | Shows<S, { save(): InputRangeLike<unknown> }, "forward">
  | Shows<S, { opIndex(index: number): unknown }, "randomAccess">
  | Shows<S, { opSlice(lo: number, hi: number): InputRangeLike<unknown> }, "slicing">
  | (S extends { opIndex(index: number): unknown }
      ? Shows<S, { readonly assignable: true; opIndexAssign: unknown }, "assignable">
      : Shows<S, { readonly assignable: true }, "assignable">)
  | (S extends { readonly infinite: true } ? "infinite" : Shows<S, { readonly length: number }, "length">)
  | (S extends { readonly infinite: true } & ({ opIndex: unknown } | { opSlice: unknown })
      ? never
      : Shows<S, { readonly back: unknown; popBack(): void }, "bidirectional">);

/** These interfaces say nothing of `length`, `opSlice` or the declarations, so a copy that is typed as one may have them. */
type Unsaid<Copy, T> = true extends
  | IsEqual<Copy, ForwardRangeLike<T>>
  | IsEqual<Copy, BidirectionalRangeLike<T>>
  | IsEqual<Copy, RandomAccessRangeLike<T>>
  ? "length" | "slicing" | "assignable"
  : never;

/** The member that shows each capability that is used on a copy. */
interface Signs {
  bidirectional: "popBack";
  length: "length";
  randomAccess: "opIndex";
  slicing: "opSlice";
  assignable: "assignable";
}

type Absent<Copy> = { [C in keyof Signs]: Signs[C] extends keyof Copy ? never : C }[keyof Signs];

/** A forward range is read through a saved copy, so it has only what that has too. */
type LostBySaving<R> = R extends { save(): infer Copy }
  ? Copy extends InputRangeLike<infer T>
    ? Exclude<Absent<Copy>, Unsaid<Copy, T>>
    : never
  : never;

type OfRange<R> = R extends { readonly " brand": { readonly has: infer Has } }
  ? Extract<keyof Has, Capability>
  : Exclude<Shown<R>, LostBySaving<R>>;

/** `toRange()` may return a union, which has only what no member lacks. */
type OfEveryRange<R> =
  IsAny<R> extends true ? never : Exclude<Capability, R extends unknown ? Exclude<Capability, OfRange<R>> : never>;

type IsTuple<S extends readonly unknown[]> = number extends S["length"]
  ? S extends readonly [unknown, ...unknown[]] | readonly [...unknown[], unknown]
    ? true
    : false
  : true;

/** The stand-in for an array in a constraint. A type parameter that extends it is assignable, but the type itself is not. */
export type OnlyLooksWritable<S> =
  S extends WritableArray<unknown>
    ? S extends unknown[] | TypedArrayLike<unknown> | InputRangeLike<unknown>
      ? never
      : "assignable"
    : never;

type OfString = "forward" | "bidirectional";

/** Whether `S` is an `ArrayOrString`. */
type ShowsString<S> = "codePointAt" extends keyof S ? (unknown extends S["codePointAt"] ? true : false) : false;

type OfArrayLike<S> = S extends unknown[]
  ? IsTuple<S> extends true
    ? ReadonlyArrayCapability
    : ArrayCapability
  : S extends TypedArrayLike<unknown> | WritableArray<unknown>
    ? ArrayCapability
    : number extends keyof S
      ? // Whether `ArrayLike<T>` may be a string waits for `T`, but it has both ends either way.
        OfString | (ShowsString<S> extends true ? never : string extends S ? never : ReadonlyArrayCapability)
      : // A class with a `length` and no index signature is only an iterable.
        string extends S
        ? OfString
        : never;

/** The capabilities of one source that is not a union, in the order in which the runtime recognises it. */
export type OwnCapabilities<S> = unknown extends S
  ? never
  : S extends HasRange<infer R>
    ? OfEveryRange<R>
    : S extends InputRangeLike<unknown>
      ? OfRange<S>
      : S extends { codePointAt(index: number): unknown }
        ? OfString
        : S extends ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
          ? "forward" | "length"
          : S extends ArrayLike<unknown>
            ? OfArrayLike<S>
            : never;
