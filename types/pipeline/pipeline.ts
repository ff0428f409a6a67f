import type { CapabilitiesOf } from "../capabilities-of.js";
import type { Capability } from "../capability.js";
import type { ElementType, Held } from "../element-type.js";
import type { HasRange, InputRangeLike } from "../range-like.js";
import type { Range, SliceRule } from "../range.js";
import type { Sorted, SortedKeys } from "../sorted-range.js";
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
export type PipelineOf<S, Mark> = Mark extends true ? MaybeSorted<S> : Pipeline<ElementType<S>, CapabilitiesOf<S>>;

type MaybeSorted<S> =
  Held<S> extends Held<Sorted | HasRange<Sorted>>
    ? SortedPipeline<ElementType<S>, CapabilitiesOf<S>>
    : Pipeline<ElementType<S>, CapabilitiesOf<S>>;

type PipedEach<R> = R extends InputRangeLike<unknown> | IterableIterator<unknown> ? MaybeSorted<R> : R;

/** What `pipe` makes of the result `R`. As in `ElementType`, the object lets it resolve while `R` is partly unknown. */
type Piped<R> = { result: R } extends { result: { readonly " brand": infer Brand; readonly " sorted"?: infer Mark } }
  ? unknown extends Brand
    ? R
    : PipelineOf<R, Mark>
  : PipedEach<R>;

/** The methods of every pipeline that no function lies behind. */
export interface OwnMethods extends CommonMethods {
  /**
   * Calls `fn` with this pipeline. A range or a generator that it returns becomes a pipeline, so that the chain can
   * go on; any other result is returned as it is.
   *
   * @example
   * const evens = <S extends Source<number>>(source: S) => filter(source, (x) => x % 2 === 0);
   * from([1, 2, 3, 4]).pipe(evens).retro().toArray(); // => [4, 2]
   *
   * @needs Whatever `fn` needs.
   * @keeps Whatever `fn` keeps.
   * @cost That of `fn`.
   */
  pipe<S, R>(this: S, fn: (pipeline: S) => R): Piped<R>;
  /**
   * Whether some element is `value`, by SameValueZero. Unlike `canFind`, it never takes a function for a test.
   * In text, a string is looked for as a subrange, as a string's own `includes` does.
   *
   * @example
   * from([1, NaN]).includes(NaN); // => true
   *
   * @needs Any source.
   * @cost O(n), stopping at the first match.
   */
  includes<S>(this: S, value: ElementType<S>): boolean;
}

export interface OwnFiniteMethods extends FiniteMethods {
  /**
   * The elements as one string, as an array joins them: `separator` defaults to a comma, and `null` and
   * `undefined` are left blank.
   *
   * @example
   * from([1, null, 3]).join(); // => "1,,3"
   *
   * @needs A finite source.
   * @cost O(n).
   */
  join(separator?: string): string;
}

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
  opSlice<S>(this: S, lo: number, hi: number): Pipeline<ElementType<S>, SliceRule<CapabilitiesOf<S>>>;
}

type IndexNames<C> = Allows<C, "randomAccess", "at"> | Allows<C, "slicing", "opSlice">;

interface AllMethods extends IndexMethods, OwnMethods, OwnFiniteMethods, GatedMethods {
  /** Lets a name that the compiler has yet to work out index this. */
  [name: PropertyKey]: unknown;
}

type Allowed<T, C> = OwnMethods &
  IfFinite<C, OwnFiniteMethods> &
  Pick<IndexMethods, IndexNames<C>> &
  MethodsForCapabilities<C> &
  MethodsForElements<T, C>;

/** A mapped type, because the compiler works one out only once for each `T` and `C`. */
type Methods<T, C> = { [Name in keyof Allowed<T, C>]: AllMethods[Name] };

/** All arrays and tuples count as one kind, and all elements that bring no methods as another, to share one `Methods`. */
type ElementKind<T> = T extends ElementsWithMethods ? (T extends readonly unknown[] ? readonly unknown[] : T) : null;

/**
 * A `Range<T, C>` that has the functions as methods: only those that its capabilities and its elements allow.
 *
 * @example
 * const p: Pipeline<number, "bidirectional"> = from([1, 2, 3]).filter((x) => x > 1);
 * p.retro().toArray(); // => [3, 2]
 */
export type Pipeline<T, C extends Capability = never> =
  // Before `Range`, so that a call of `opSlice` finds the one that gives a pipeline.
  Methods<ElementKind<T>, C> & Range<T, C>;

/**
 * A pipeline that is in order and remembers its comparator. It adds the members of a `SortedRange` and the set
 * operations, and withholds `"assignable"` until `release()`.
 *
 * @example
 * const p: SortedPipeline<number, "randomAccess" | "length"> = from([3, 1, 2]).sort();
 * p.lowerBound(3).toArray(); // => [1, 2]
 */
export type SortedPipeline<T, C extends Capability = never> = SortedPipelineBase<T, C> &
  Pick<SortedPipelineReaders<T, C>, SortedKeys<C>> &
  MethodsForSorted &
  Pipeline<T, Exclude<C, "assignable">>;
