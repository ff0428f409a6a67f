import type { CapabilitiesOf } from "./capabilities-of.js";
import type { CapabilityRecord, OneBrand, WaitingBrand } from "./capability-record.js";
import type { Capability, Completed, When } from "./capability.js";
import type { ElementType } from "./element-type.js";
import type { Pipeline } from "./pipeline/pipeline.js";
import type { BidirectionalRangeLike, ForwardRangeLike, InputRangeLike } from "./range-like.js";
import type { Range } from "./range.js";
import type { MutableArray, Source } from "./source.js";

// A user's declarations can spell out an alias but not a private interface, so these repeat those of the constraints.
type HasRange<R> = { toRange(): R };
type Indexed<T> = ArrayLike<T> & { readonly codePointAt?: undefined };
type Typed<T> = ArrayLike<T> & { readonly BYTES_PER_ELEMENT: number };
type Keyed<T> = ReadonlySet<T> | (ReadonlyMap<unknown, unknown> & Iterable<T>);

/** For each capability, the members that it proves of a user's range. */
interface Members<T> {
  forward: ForwardRangeLike<T>;
  bidirectional: BidirectionalRangeLike<T>;
  length: InputRangeLike<T> & { readonly length: number };
  randomAccess: ForwardRangeLike<T> & { opIndex(index: number): T };
  slicing: ForwardRangeLike<T> & { opSlice(lo: number, hi: number): InputRangeLike<T> };
  assignable: InputRangeLike<T> & { readonly assignable: true; front: T };
  infinite: InputRangeLike<T> & { readonly infinite: true };
}

/** For each capability, the built-in sources that have it. */
interface BuiltIns<T> {
  forward: ArrayLike<T> | Keyed<T>;
  bidirectional: ArrayLike<T>;
  length: Indexed<T> | Keyed<T>;
  randomAccess: Indexed<T>;
  slicing: Indexed<T>;
  assignable: MutableArray<T> | Typed<T>;
  infinite: never;
}

/** A plain range stays plain. `Members` lets the compiler see that a type parameter now meets a function's constraint. */
type Joined<R, S, C extends Capability> = { range: R } extends {
  range: infer Same extends R & S & Members<ElementType<S>>[C];
}
  ? Same
  : R & S & Members<ElementType<S>>[C];

/** A pipeline gains the methods of its new capabilities, as well as their members. */
type Like<S, T, C extends Capability> = { source: S } extends { source: { " brand": unknown; pipe?: infer Pipe } }
  ? unknown extends Pipe
    ? Range<T, C>
    : Pipeline<T, C>
  : Range<T, C>;

type ProvedRange<S, C extends Capability> = Joined<Like<S, ElementType<S>, Completed<CapabilitiesOf<S> | C>>, S, C>;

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
  | (C extends "assignable" ? never : readonly unknown[] | Typed<unknown>);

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
  ? ProvedRange<S, C>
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
 *
 * @example
 * const last = (r: Proved<InputRange<number>, "bidirectional">): number => r.back;
 */
export type Proved<S, C extends Capability> =
  // The first branch resolves for `Range<T, C>` while `C` is unknown.
  { source: S } extends { source: { " brand": unknown } }
    ? { record: CapabilityRecord<S> } extends { record: OneBrand | WaitingBrand }
      ? ProvedRange<S, C>
      : ProvedEach<S, C>
    : ProvedEach<S, C>;
