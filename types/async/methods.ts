import type { ComparatorArgument, Narrowed } from "../callback.js";
import type { HostSignal, SignalLike } from "./host.js";
import type { AsyncRange } from "./range.js";
import type { Next, NextAll } from "./rules.js";
import type { AsyncElementType, AsyncSource } from "./source.js";
import type { AsyncBranded as Self, AsyncCapability } from "./capability.js";

/*
 * As with `Pipeline`, each method is generic in `this`, in an interface that has no type parameters, so comparing two
 * ranges never compares their methods. Every callback may return a promise.
 */

/** An async range of `T`, whatever its capabilities. */
interface Of<T> {
  readonly " async": { readonly element: T };
}

type Elements<S extends unknown[]> = { [K in keyof S]: AsyncElementType<S[K]> };

type AsyncComparator<T> = (a: T, b: T) => number | PromiseLike<number>;

/** Refuses elements that have no default order. */
type Ordered<T, S extends unknown[]> =
  [] extends ComparatorArgument<T | Elements<S>[number]> ? unknown : { "needs a comparator": true };

type Merged<T, C, S extends unknown[], Called> = AsyncRange<T | Elements<S>[number], NextAll<"merge", C, S, Called>>;

/** The methods of every async range. */
export interface AsyncCommonMethods {
  /**
   * The result of `fn` for each element, awaited. It gets no index, and is not called for an element that is skipped.
   *
   * @example
   * await fromAsync([1, 2]).map(async (x) => x * 2).toArray(); // => [2, 4]
   *
   * @needs Any range.
   * @keeps Every capability.
   * @cost O(1) to build and for each element.
   */
  map<T, C extends AsyncCapability, U>(this: Self<T, C>, fn: (element: T) => U): AsyncRange<Awaited<U>, C>;
  /**
   * The elements that pass `test`. A type guard narrows them.
   *
   * @example
   * await fromAsync([1, 2, 3]).filter(async (x) => x !== 2).toArray(); // => [1, 3]
   *
   * @needs Any range.
   * @keeps `forward`, `bidirectional` and `infinite`.
   * @cost O(1) for each element of the source.
   */
  filter<T, C, F extends (element: T) => unknown, Called = true>(
    this: Self<T, C>,
    test: F,
  ): AsyncRange<Narrowed<T, F>, Next<"filter", C, Called>>;
  /**
   * The elements of each source that `fn` gives, sync or async. Each is closed before the next is asked for.
   *
   * @example
   * await fromAsync([1, 2]).flatMap(async (x) => [x, -x]).toArray(); // => [1, -1, 2, -2]
   *
   * @needs Any range.
   * @keeps `forward` and `bidirectional` if the inner sources have them too, and `infinite`.
   * @cost O(1) to build and for each element.
   */
  flatMap<T, C, Inner extends AsyncSource, Called = true>(
    this: Self<T, C>,
    fn: (element: T) => Inner | PromiseLike<Inner>,
  ): AsyncRange<AsyncElementType<Inner>, NextAll<"flatMap", C, [Inner], Called>>;
  /**
   * The first `count` elements, or all of them if there are fewer or `count` is `Infinity`.
   *
   * @example
   * await fromAsync([1, 2, 3]).take(2).toArray(); // => [1, 2]
   *
   * @needs Any range.
   * @keeps `forward`, `length`, `randomAccess` and `slicing`; `bidirectional` and `seekable` with `randomAccess`. An infinite range gives `length`.
   * @cost O(1) to build and for each element.
   */
  take<T, C, Called = true>(this: Self<T, C>, count: number): AsyncRange<T, Next<"take", C, Called>>;
  /**
   * The elements after the first `count`, or none if `count` is `Infinity`.
   *
   * @example
   * await fromAsync([1, 2, 3]).drop(2).toArray(); // => [3]
   *
   * @needs Any range.
   * @keeps Every capability; `seekable` only with `randomAccess`.
   * @cost O(1) with `randomAccess` or `slicing`; otherwise O(count) in each pass.
   */
  drop<T, C, Called = true>(this: Self<T, C>, count: number): AsyncRange<T, Next<"drop", C, Called>>;
  /**
   * The elements before the first that fails `test`. A type guard narrows them.
   *
   * @example
   * await fromAsync([1, 2, 1]).takeWhile((x) => x < 2).toArray(); // => [1]
   *
   * @needs Any range.
   * @keeps `forward`.
   * @cost O(1) to build and for each element.
   */
  takeWhile<T, C, F extends (element: T) => unknown, Called = true>(
    this: Self<T, C>,
    test: F,
  ): AsyncRange<Narrowed<T, F>, Next<"takeWhile", C, Called>>;
  /**
   * The elements from the first that fails `test`.
   *
   * @example
   * await fromAsync([1, 2, 1]).dropWhile((x) => x < 2).toArray(); // => [2, 1]
   *
   * @needs Any range.
   * @keeps `forward`, `bidirectional` and `infinite`.
   * @cost O(k) in each pass, from either end, for k elements dropped.
   */
  dropWhile<T, C, Called = true>(
    this: Self<T, C>,
    test: (element: T) => unknown,
  ): AsyncRange<T, Next<"dropWhile", C, Called>>;
  /**
   * The first element, and every `step`th after it.
   *
   * @example
   * await fromAsync([1, 2, 3]).stride(2).toArray(); // => [1, 3]
   *
   * @needs Any range.
   * @keeps Every capability; `bidirectional` only with `length`, and `seekable` only with `randomAccess`.
   * @cost O(1) for each element with `randomAccess` or `slicing`; otherwise O(step).
   */
  stride<T, C, Called = true>(this: Self<T, C>, step: number): AsyncRange<T, Next<"stride", C, Called>>;
  /**
   * `[index, element]` for each element, counting from `start`, or else from 0.
   *
   * @example
   * await fromAsync("ab").enumerate(1).toArray(); // => [[1, "a"], [2, "b"]]
   *
   * @needs Any range.
   * @keeps Every capability; `bidirectional` only with `length`, and `seekable` only with `randomAccess`.
   * @cost O(1) to build and for each element.
   */
  enumerate<T, C, Called = true>(
    this: Self<T, C>,
    start?: number,
  ): AsyncRange<[number, T], Next<"enumerate", C, Called>>;
  /**
   * The elements in fresh arrays of `size`; the last may be shorter.
   *
   * @example
   * await fromAsync([1, 2, 3]).chunks(2).toArray(); // => [[1, 2], [3]]
   *
   * @needs Any range.
   * @keeps Every capability; `bidirectional` only with `randomAccess` or `slicing`, and `seekable` only with `randomAccess`.
   * @cost O(1) to build, and O(size) for each chunk.
   */
  chunks<T, C, Called = true>(this: Self<T, C>, size: number): AsyncRange<T[], Next<"chunks", C, Called>>;
  /**
   * These elements, and then those of each of the others. A string is a source of its characters, not a path.
   *
   * @example
   * await fromAsync([1]).chain([2], fromAsync([3])).retro().toArray(); // => [3, 2, 1]
   *
   * @needs Any sources.
   * @keeps What all the sources have. It is `infinite` if any is.
   * @cost O(1) to build and for each element.
   */
  chain<T, C, S extends AsyncSource[], Called = true>(
    this: Self<T, C>,
    ...others: S
  ): AsyncRange<T | Elements<S>[number], NextAll<"chain", C, S, Called>>;
  /**
   * A fresh tuple of one element from each source, until the shortest ends.
   *
   * @example
   * await fromAsync([1, 2, 3]).zip("ab").toArray(); // => [[1, "a"], [2, "b"]]
   *
   * @needs Any sources.
   * @keeps What all the sources have; `bidirectional` only with `length`, and `seekable` only with `randomAccess`.
   * @cost O(1) to build and for each element.
   */
  zip<T, C, S extends AsyncSource[], Called = true>(
    this: Self<T, C>,
    ...others: S
  ): AsyncRange<[T, ...Elements<S>], NextAll<"zip", C, S, Called>>;
  /**
   * All the elements of sorted sources, in order. Of equal elements, those of an earlier source come first. The last
   * argument is the comparator, which may be left out for numbers, bigints, strings and dates. The sources are
   * trusted to be sorted. For the largest first, write `a.merge(b).retro()`, not `a.retro().merge(b.retro())`.
   *
   * @example
   * await fromAsync([1, 3]).merge([2, 4]).toArray(); // => [1, 2, 3, 4]
   * await fromAsync([3, 1]).merge([2], (a, b) => b - a).toArray(); // => [3, 2, 1]
   *
   * @needs Sources that are in the comparator's order.
   * @keeps `forward`, `bidirectional`, `length` and `seekable` if all the sources have them. It is `infinite` if any is.
   * @cost O(log k) comparisons for each element, with k sources.
   */
  merge<T, C, S extends AsyncSource[], Called = true>(
    this: Self<T, C>,
    ...others: [...S, compare: AsyncComparator<NoInfer<T | Elements<S>[number]>>]
  ): Merged<T, C, S, Called>;
  merge<T, C, S extends AsyncSource[], Called = true>(
    this: Self<T, C> & Ordered<T, S>,
    ...others: S
  ): Merged<T, C, S, Called>;
  merge<T, C, S extends AsyncSource[], Called = true>(
    this: Self<T, C> & Ordered<T, S>,
    ...others: [...S, compare: AsyncComparator<NoInfer<T | Elements<S>[number]>> | undefined]
  ): Merged<T, C, S, Called>;
  /**
   * The elements of all the sources, as they arrive. Each source is asked for one element at a time.
   *
   * @example
   * await fromAsync([1, 2]).interleave([10]).sum(); // => 13
   *
   * @needs Any sources.
   * @keeps `length` if all the sources have it. It is `infinite` if any is.
   * @cost O(1) for each element, however many sources are idle.
   */
  interleave<T, C, S extends AsyncSource[], Called = true>(
    this: Self<T, C>,
    ...others: S
  ): AsyncRange<T | Elements<S>[number], NextAll<"interleave", C, S, Called>>;
  /**
   * As `map`, with up to `limit` calls running at once. It reads ahead, by at most four times `limit`. An error comes
   * out in its place, after the results before it. The signal aborts if the pass ends while the call is running.
   *
   * @example
   * await fromAsync([1, 2, 3]).mapConcurrent(async (x) => x * 2, 2).toArray(); // => [2, 4, 6]
   *
   * @needs Any range.
   * @keeps Every capability.
   * @cost O(1) to build and for each element.
   */
  mapConcurrent<T, C extends AsyncCapability, U>(
    this: Self<T, C>,
    fn: (element: T, signal: HostSignal) => U,
    limit: number,
  ): AsyncRange<Awaited<U>, C>;
  /**
   * As `mapConcurrent`, but results and errors come out as the calls finish.
   *
   * @example
   * await fromAsync([1, 2, 3]).mapUnordered(async (x) => x * 2, 2).sum(); // => 12
   *
   * @needs Any range.
   * @keeps `length` and `infinite`.
   * @cost O(1) to build and for each element.
   */
  mapUnordered<T, C, U, Called = true>(
    this: Self<T, C>,
    fn: (element: T, signal: HostSignal) => U,
    limit: number,
  ): AsyncRange<Awaited<U>, Next<"mapUnordered", C, Called>>;
  /**
   * The same elements, until `signal` aborts. The pass then closes and rejects with the signal's reason, whatever it
   * was waiting for.
   *
   * @example
   * await fromAsync([1]).withSignal(AbortSignal.abort("stop")).first().catch(String); // => "stop"
   *
   * @needs Any range.
   * @keeps Every capability.
   * @cost O(1) for each pass.
   */
  withSignal<T, C extends AsyncCapability>(this: Self<T, C>, signal: SignalLike | undefined): AsyncRange<T, C>;
  /**
   * Lends this range: whatever consumes the result advances this one, and never closes it. The result can be used any
   * number of times, and each use goes on from where the last one stopped.
   *
   * @example
   * const r = fromAsync([1, 2, 3].values());
   * await r.refRange().first(); // => 1
   * await r.toArray(); // => [2, 3]
   *
   * @needs Any range.
   * @keeps `length` and `infinite`.
   * @cost O(1) to build and for each element.
   */
  refRange<T, C, Called = true>(this: Self<T, C>): AsyncRange<T, Next<"refRange", C, Called>>;
  /**
   * The first element, or `undefined` if there is none.
   *
   * @example
   * await fromAsync([1, 2]).first(); // => 1
   *
   * @needs Any range.
   * @cost O(1).
   */
  first<T>(this: Of<T>): Promise<T | undefined>;
  /**
   * The first element that passes `test`, or `undefined`. A type guard narrows it.
   *
   * @example
   * await fromAsync([1, 2, 3]).find(async (x) => x > 1); // => 2
   *
   * @needs Any range.
   * @cost O(n), stopping at the first match.
   */
  find<T, F extends (element: T) => unknown>(this: Of<T>, test: F): Promise<Narrowed<T, F> | undefined>;
  /** Shows the capabilities. It reads nothing. */
  toString(): string;
  /** Closes a single pass that was never used, or what was left open by lending the range. */
  [Symbol.asyncDispose](): Promise<void>;
}

/** The methods that read to the end, which an infinite range lacks. */
export interface AsyncFiniteMethods {
  /**
   * The last element, or `undefined` if there is none.
   *
   * @example
   * await fromAsync([1, 2]).last(); // => 2
   *
   * @needs A finite range.
   * @cost O(1) with `bidirectional`, except after `flatMap`; otherwise O(n).
   */
  last<T>(this: Of<T>): Promise<T | undefined>;
  /**
   * Calls `fn` with each element, and awaits each call before the next.
   *
   * @example
   * const seen: number[] = [];
   * await fromAsync([1, 2]).each(async (x) => seen.push(x));
   * seen; // => [1, 2]
   *
   * @needs A finite range.
   * @cost O(n).
   */
  each<T>(this: Of<T>, fn: (element: T) => unknown): Promise<void>;
  /**
   * How many elements there are, or how many pass a test or equal a value, by SameValueZero.
   *
   * @example
   * await fromAsync([1, 2, 3]).count(); // => 3
   * await fromAsync([1, 2, 3]).count((x) => x > 1); // => 2
   *
   * @needs A finite range.
   * @cost O(n).
   */
  count<T>(this: Of<T>, ...search: [] | [needle: ((element: T) => unknown) | NoInfer<T>]): Promise<number>;
  /**
   * Adds the elements to `seed`, from left to right. Numbers start from 0; bigints need a seed, such as `0n`.
   *
   * @example
   * await fromAsync([1, 2, 3]).sum(); // => 6
   *
   * @needs A finite range of numbers, or of bigints.
   * @cost O(n).
   */
  sum(this: Of<bigint>, seed: bigint): Promise<bigint>;
  sum(this: Of<number>, seed?: number): Promise<number>;
  /**
   * Combines the elements from the left, starting with `seed`.
   *
   * @example
   * await fromAsync([1, 2]).fold(async (text, x) => text + x, ""); // => "12"
   *
   * @needs A finite range.
   * @cost O(n).
   */
  fold<T, A>(this: Of<T>, fn: (total: A, element: T) => A | PromiseLike<A>, seed: A): Promise<A>;
  /**
   * Combines the elements from the left, starting with the first. An empty range is a `RangeError`.
   *
   * @example
   * await fromAsync([1, 3, 2]).reduce((a, b) => Math.max(a, b)); // => 3
   *
   * @needs A finite range.
   * @cost O(n).
   */
  reduce<T>(this: Of<T>, fn: (total: T, element: T) => NoInfer<T> | PromiseLike<NoInfer<T>>): Promise<T>;
  /**
   * The elements in a new array.
   *
   * @example
   * await fromAsync("ab").toArray(); // => ["a", "b"]
   *
   * @needs A finite range.
   * @cost O(n).
   */
  toArray<T>(this: Of<T>): Promise<T[]>;
}

/** The members that capabilities add. */
export interface AsyncGatedMembers {
  /** How many elements there are, in O(1) and without reading. */
  readonly length: number;
  /** Marks a range that never ends. */
  readonly infinite: true;
  /**
   * The elements from the back to the front.
   *
   * @example
   * await fromAsync([1, 2]).retro().toArray(); // => [2, 1]
   *
   * @needs `bidirectional`.
   * @keeps Every capability.
   * @cost O(1) to build and for each element.
   */
  retro<T, C, Called = true>(this: Self<T, C>): AsyncRange<T, Next<"retro", C, Called>>;
  /**
   * The element `index` places after the front. Out of bounds is a `RangeError`.
   *
   * @example
   * await fromAsync([1, 2]).opIndex(1); // => 2
   *
   * @needs `randomAccess`.
   * @cost O(1).
   */
  opIndex<T>(this: Of<T>, index: number): Promise<T>;
  /**
   * The elements from `lo` up to but not including `hi`. Out of bounds is a `RangeError`.
   *
   * @example
   * await fromAsync([1, 2, 3]).opSlice(1, 3).toArray(); // => [2, 3]
   *
   * @needs `slicing`.
   * @keeps Every capability but `infinite`, and it has `length`.
   * @cost O(1).
   */
  opSlice<T, C, Called = true>(this: Self<T, C>, lo: number, hi: number): AsyncRange<T, Next<"opSlice", C, Called>>;
  /**
   * Splits the range, by binary search, into the prefix for which `test` holds and the rest. `test` must hold for
   * every element before some place, and for none after it: write `x < value`, where `findIndex` takes `x >= value`.
   * A line that is out of order, as in a stack trace, can misplace the cut.
   *
   * @example
   * const [before, rest] = await fromAsync([1, 3, 5]).bisect((x) => x < 4);
   * [await before.last(), await rest.first()]; // => [3, 5]
   *
   * @needs `seekable`.
   * @keeps Every capability, in both parts.
   * @cost O(log n) reads.
   */
  bisect<T, C extends AsyncCapability>(
    this: Self<T, C>,
    test: (element: T) => unknown,
  ): Promise<[before: AsyncRange<T, C>, rest: AsyncRange<T, C>]>;
}
