import type { Known, Proven } from "../after/known.js";
import type { CapabilitiesOf } from "../capabilities-of.js";
import type { Capability } from "../capability.js";
import type { Bearing, ElementType, Held } from "../element-type.js";
import type { Notes } from "../notes.js";
import type { HasRange, InputRangeLike } from "../range-like.js";
import type { RangeBase, RangeCommon, RangeReaders, Reading, Sliced, Writing } from "../range.js";
import type { Sorted, SortedKeys } from "../sorted-range.js";
import type { ArrayMethods, FiniteArrayMethods } from "./array-methods.js";
import type { Allows, IfFinite } from "./gates.js";
import type {
  CommonMethods,
  ElementsWithMethods,
  FiniteMethods,
  GatedMethods,
  MethodsForCapabilities,
  MethodsForElements,
  MethodsForSorted,
  SortedPipelineBase,
  SortedPipelineReaders,
} from "./generated/methods.js";

/*
 * Every method is generic in a `this` parameter, in an interface that has no type parameters. All pipelines
 * share those, so comparing two pipelines does not compare their methods, which would lead on to ever more pipelines.
 */

interface Marked<Mark> {
  readonly " sorted": Mark;
}

/**
 * Just `S`, but a call also infers `Mark` from it: `true` if the argument, or a member of that union, is sorted.
 * A test of `S` would stay open inside generic functions, and hide the pipeline that it chose.
 */
export type Marking<S, Mark> = Mark extends "never" ? Marked<Mark> | HasRange<Marked<Mark>> : S;

/** The pipeline over the source `S`, which may be sorted only if `Mark` is `true`. */
export type PipelineOf<S, Mark> = Mark extends true
  ? MaybeSorted<S>
  : Pipeline<ElementType<S>, CapabilitiesOf<S>, Notes<"from", S, Mark>>;

type IsSorted<S> = Held<S> extends Held<Sorted | HasRange<Sorted>> ? "yes" : never;

type SortedIf<S, Is> = Is extends true
  ? SortedPipeline<ElementType<S>, CapabilitiesOf<S>, Notes<"from", S, Is>>
  : Pipeline<ElementType<S>, CapabilitiesOf<S>, Notes<"from", S, Is>>;

/** One of our ranges shows whether it is sorted, so the test need not wait for its capabilities. */
type MaybeSorted<S> =
  Held<S> extends Held<Bearing<infer Brand>>
    ? SortedIf<S, Proven<IsSorted<S>, Brand>>
    : SortedIf<S, "yes" extends IsSorted<S> ? true : false>;

type PipedEach<R> = R extends InputRangeLike<unknown> | (Iterable<unknown> & { next(...args: never): unknown })
  ? MaybeSorted<R>
  : R;

/** What `pipe` makes of the result `R`. As in `ElementType`, the object lets it resolve while `R` is partly unknown. */
type Piped<R> = { result: R } extends { result: { readonly " brand": infer Brand; readonly " sorted"?: infer Mark } }
  ? unknown extends Brand
    ? R
    : PipelineOf<R, Mark>
  : PipedEach<R>;

/** The methods of every pipeline that no function lies behind. */
export interface OwnMethods extends CommonMethods, ArrayMethods {
  /**
   * Calls `fn` with this pipeline. A range or a generator that it returns becomes a pipeline, so that the chain can
   * go on; any other result is returned as it is. Up to seven more functions each get the result of the one before.
   *
   * @example
   * const evens = <S extends Source<number>>(source: S) => filter(source, (x) => x % 2 === 0);
   * from([1, 2, 3, 4]).pipe(evens).retro().toArray(); // => [4, 2]
   *
   * @needs Whatever `fn` needs.
   * @keeps Whatever `fn` keeps.
   * @cost That of `fn`.
   */
  pipe<S, A, B = A, C = B, D = C, E = D, F = E, G = F, H = G>(
    this: S,
    fn: (pipeline: S) => A,
    ...more: [
      ((value: Piped<A>) => B)?,
      ((value: Piped<B>) => C)?,
      ((value: Piped<C>) => D)?,
      ((value: Piped<D>) => E)?,
      ((value: Piped<E>) => F)?,
      ((value: Piped<F>) => G)?,
      ((value: Piped<G>) => H)?,
    ]
  ): Piped<H>;
}

export interface OwnFiniteMethods extends FiniteMethods, FiniteArrayMethods {}

export interface IndexMethods {
  /**
   * The element at `index`, as an array finds it: a negative index counts from the back, and one out of bounds gives
   * `undefined`. An infinite range has no back, so there a negative index is a `RangeError`.
   *
   * @example
   * from([1, 2, 3]).at(-1); // => 3
   * from([1, 2, 3]).at(3); // => undefined
   *
   * @needs `randomAccess`.
   * @cost O(1).
   */
  at<S>(this: S, index: number): ElementType<S> | undefined;
}

/** The members that capabilities add to any range, but a slice is a pipeline. */
export interface PipelineReaders<T, C extends Capability> extends RangeReaders<T, never> {
  /**
   * The elements from `lo` up to but not including `hi`. Throws a `RangeError` out of bounds.
   *
   * @example
   * from([1, 2, 3]).opSlice(1, 3).toArray(); // => [2, 3]
   *
   * @needs `slicing`.
   * @keeps Every capability but `infinite`, and it has `length`.
   * @cost O(1).
   */
  opSlice(lo: number, hi: number): Pipeline<T, Sliced<C>>;
  // It carries no notes. Were it generic, `flag ? from(r) : r` would infer through each slice of a slice, for minutes.
}

interface AllMethods extends IndexMethods, OwnMethods, OwnFiniteMethods, GatedMethods {
  /** Lets a name that the compiler has yet to work out index this. */
  [name: PropertyKey]: unknown;
}

type Allowed<T, C> = OwnMethods &
  IfFinite<C, OwnFiniteMethods> &
  Pick<IndexMethods, Allows<C, "randomAccess", "at">> &
  MethodsForCapabilities<C> &
  MethodsForElements<T, C>;

/** While `C` is unknown so is `Each`, and the constraint of this offers the methods that are certain. */
type Offered<T, C extends Capability> = [C] extends [infer Each]
  ? Allowed<T, unknown extends Each ? Known<C, Each> : C>
  : never;

/** A mapped type, because the compiler works one out only once for each `T` and `C`. */
type Methods<T, C extends Capability> = { [Name in keyof Offered<T, C>]: AllMethods[Name] };

/**
 * Arrays count as one kind, and elements that bring no methods as another, to share one `Methods`.
 * A pair is known by two members, as comparing each tuple with an array type costs the compiler much more.
 */
type ElementKind<T> = T extends { readonly length: 2; readonly flatMap: unknown }
  ? readonly unknown[]
  : T extends ElementsWithMethods
    ? T extends readonly unknown[]
      ? readonly unknown[]
      : T
    : null;

/**
 * A `Range<T, C>` that has the functions as methods: only those that its capabilities and its elements allow.
 *
 * @example
 * const p: Pipeline<number, "bidirectional"> = from([1, 2, 3]).filter((x) => x > 1);
 * p.retro().toArray(); // => [3, 2]
 */
export type Pipeline<T, C extends Capability = never, Why = never> = Methods<ElementKind<T>, C> &
  RangeBase<T, C, Why> &
  RangeCommon &
  Reading<PipelineReaders<T, C>, C> &
  Writing<T, C>;

/**
 * A pipeline that is in order and remembers its comparator. It adds the members of a `SortedRange` and the set
 * operations, and withholds `"assignable"` until `release()`.
 *
 * @example
 * const p: SortedPipeline<number, "randomAccess" | "length"> = from([3, 1, 2]).toSorted();
 * p.lowerBound(3).toArray(); // => [1, 2]
 */
export type SortedPipeline<T, C extends Capability = never, Why = never> = SortedPipelineBase<T, C> &
  Pick<SortedPipelineReaders<T, C>, SortedKeys<C>> &
  Reading<SortedPipelineReaders<T, C>, Exclude<C, "assignable">> &
  MethodsForSorted &
  Methods<ElementKind<T>, Exclude<C, "assignable">> &
  RangeBase<T, Exclude<C, "assignable">, Why> &
  RangeCommon &
  Writing<T, Exclude<C, "assignable">>;
