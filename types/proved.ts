import type { CapabilitiesOf, CapabilityRecord } from "./capabilities-of.js";
import type { Capability, Rule, When } from "./capability.js";
import type { ElementType } from "./element-type.js";
import type { BidirectionalRangeLike, ForwardRangeLike, HasRange, InputRangeLike } from "./range-like.js";
import type { Range } from "./range.js";
import type { Assignable, IndexedCollection, MutableArray, SizedRangeLike, Source, TypedArrayLike } from "./source.js";

type Keyed<T> = ReadonlySet<T> | (ReadonlyMap<unknown, unknown> & Iterable<T>);

/** For each capability, the members that it proves of a user's range. */
interface Members<T> {
  forward: ForwardRangeLike<T>;
  bidirectional: BidirectionalRangeLike<T>;
  length: SizedRangeLike<T>;
  randomAccess: ForwardRangeLike<T> & { opIndex(index: number): T };
  slicing: ForwardRangeLike<T> & { opSlice(lo: number, hi: number): InputRangeLike<T> };
  assignable: InputRangeLike<T> & Assignable & { front: T };
  infinite: InputRangeLike<T> & { readonly infinite: true };
}

/** For each capability, the built-in sources that have it. */
interface BuiltIns<T> {
  forward: ArrayLike<T> | Keyed<T>;
  bidirectional: ArrayLike<T>;
  length: IndexedCollection<T> | Keyed<T>;
  randomAccess: IndexedCollection<T>;
  slicing: IndexedCollection<T>;
  assignable: MutableArray<T> | TypedArrayLike<T>;
  infinite: never;
}

/** Only finite random access has `length`, and that kind has a back. */
type WithConsequences<C extends Capability> = Rule<
  | C
  | When<C, "bidirectional" | "randomAccess" | "slicing", "forward">
  | When<C, "length", When<C, "randomAccess", "bidirectional">>
>;

type ProvedRange<S, C extends Capability> = Range<ElementType<S>, WithConsequences<CapabilitiesOf<S> | C>>;

/** Types whose values have no capability that the type hides. */
type Exact<C> =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | Keyed<unknown>
  | Iterator<unknown, unknown, undefined>
  | (C extends "assignable" ? never : readonly unknown[] | TypedArrayLike<unknown>);

type Opposite<C> = When<C, "length", "infinite"> | When<C, "infinite", "length">;

type AnyWith<T, C extends Capability> = Members<T>[C] | HasRange<Members<T>[C]> | BuiltIns<T>[C];

/** Whether `ArrayLike<T>` may be a string waits for `T`, but it has both ends either way. */
type Evident<C> = C extends "forward" | "bidirectional"
  ? ArrayLike<unknown> & { popFront?: undefined; toRange?: undefined }
  : never;

type ProvedEach<S, C extends Capability> =
  S extends Evident<C>
    ? S
    : C extends CapabilitiesOf<S>
      ? S
      : [Extract<CapabilitiesOf<S>, Opposite<C>>] extends [never]
        ? Unshown<S, C>
        : never;

/** One source whose type does not show `C`, in the order in which sources are recognised. */
type Unshown<S, C extends Capability> = S extends { readonly " brand": unknown }
  ? ProvedRange<S, C> & S
  : S extends HasRange<infer R>
    ? S & HasRange<ProvedEach<R, C>>
    : S extends InputRangeLike<infer T>
      ? S & Members<T>[C]
      : S extends Exact<C>
        ? never
        : S & AnyWith<S extends Source ? ElementType<S> : unknown, C>;

/**
 * What a guard knows of an `S` that has the capability `C` at run time. A member of a union whose type shows `C`
 * stays as it is, which takes it out of the false branch. One that may hide `C` is in both branches.
 */
export type Proved<S, C extends Capability> =
  // The first branch resolves for `Range<T, C>` while `C` is unknown. Its `Members` are for a type parameter
  // `S`, of which the compiler cannot otherwise see that it now meets a function's constraint.
  { record: CapabilityRecord<S> } extends { record: { branded: true } }
    ? ProvedRange<S, C> & S & Members<ElementType<S>>[C]
    : ProvedEach<S, C>;
