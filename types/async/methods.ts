import type { Settled } from "../after/known.js";
import type { ComparatorArgument, Failing, Narrowed } from "../callback.js";
import type { Held, Uninferred } from "../element-type.js";
import type { NotesAfter } from "../notes.js";
import type { OutputRange } from "../output-range.js";
import type { Pair, PartOf } from "../rules/reduce.js";
import type { SliceName } from "../rules/select.js";
import type { Advised, AnnotateResult, AnnotateSeed, NoReceiver } from "../type-argument.js";
import type {
  AsyncComparator,
  AsyncComparatorArgument,
  AsyncOrderedKey,
  Flattened,
  Opens,
  Parts,
} from "./arguments.js";
import type { HostSignal, SignalLike } from "./host.js";
import type { Lost, LostAll } from "./notes.js";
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

/** What `pipe` hands on. The first test is for `any` and `unknown`. */
type Piped<A> = Held<unknown> extends Held<A> ? A : Held<A> extends Held<NoIterator> ? A : PipedEach<A>;

/** Lets `Piped` resolve for a range whose capabilities are unknown. */
type NoIterator = { readonly " async": unknown } | PromiseLike<unknown>;

/** What is typed as a mere iterator may be iterable all the same, and then comes back as a range. */
type PipedEach<A> =
  A extends AsyncIterableIterator<infer T> ? AsyncRange<T> : A extends AsyncIterator<infer T> ? A | AsyncRange<T> : A;

type Elements<S extends unknown[]> = { [K in keyof S]: AsyncElementType<S[K]> };

/** Refuses elements that have no default order. */
type Ordered<T, S extends unknown[]> =
  [] extends ComparatorArgument<T | Elements<S>[number]> ? unknown : { "needs a comparator": true };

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
  map<T, C extends AsyncCapability = NoReceiver, U = unknown, Why = AnnotateResult>(
    this: Self<T, C, Why>,
    fn: (element: T) => U,
  ): AsyncRange<Awaited<U>, C, NotesAfter<"map", C, Why, Settled<Why>, C>>;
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
  filter<
    T,
    C = NoReceiver,
    F extends (element: T) => unknown = (element: T) => unknown,
    Called = true,
    Why = AnnotateResult,
  >(
    this: Self<T, C, Why>,
    test: F,
  ): AsyncRange<Narrowed<T, F>, Next<"filter", C, Called>, Lost<"filter", C, Why, Called>>;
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
  flatMap<T, C = NoReceiver, Inner extends AsyncSource = AsyncSource, Called = true, Why = AnnotateResult>(
    this: Self<T, C, Why>,
    fn: (element: T) => Inner | PromiseLike<Inner>,
  ): AsyncRange<
    AsyncElementType<Inner>,
    NextAll<"flatMap", C, [Inner], Called>,
    LostAll<"flatMap", C, [Inner], Why, Called>
  >;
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
  take<T, C, Called = true, Why = never>(
    this: Self<T, C, Why>,
    count: number,
  ): AsyncRange<T, Next<"take", C, Called>, Lost<"take", C, Why, Called>>;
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
  drop<T, C, Called = true, Why = never>(
    this: Self<T, C, Why>,
    count: number,
  ): AsyncRange<T, Next<"drop", C, Called>, Lost<"drop", C, Why, Called>>;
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
  takeWhile<T, C, F extends (element: T) => unknown, Called = true, Why = never>(
    this: Self<T, C, Why>,
    test: F,
  ): AsyncRange<Narrowed<T, F>, Next<"takeWhile", C, Called>, Lost<"takeWhile", C, Why, Called>>;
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
  dropWhile<T, C, Called = true, Why = never>(
    this: Self<T, C, Why>,
    test: (element: T) => unknown,
  ): AsyncRange<T, Next<"dropWhile", C, Called>, Lost<"dropWhile", C, Why, Called>>;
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
  stride<T, C, Called = true, Why = never>(
    this: Self<T, C, Why>,
    step: number,
  ): AsyncRange<T, Next<"stride", C, Called>, Lost<"stride", C, Why, Called>>;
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
  enumerate<T, C, Called = true, Why = never>(
    this: Self<T, C, Why>,
    start?: number,
  ): AsyncRange<[number, T], Next<"enumerate", C, Called>, Lost<"enumerate", C, Why, Called>>;
  /**
   * The elements in fresh arrays of `size`; the last may be shorter. With `within`, an array also ends once its
   * first element has waited that many milliseconds, so a quiet source holds nothing back for long.
   *
   * @example
   * await fromAsync([1, 2, 3]).chunks(2).toArray(); // => [[1, 2], [3]]
   * const quiet = fromAsync([1, 2, new Promise<number>(() => {})]);
   * await quiet.chunks(100, { within: 10 }).first(); // => [1, 2]
   *
   * @needs Any range.
   * @keeps Every capability; `bidirectional` only with `randomAccess` or `slicing`, and `seekable` only with `randomAccess`. With `within`, only `infinite`, as no two passes would cut alike.
   * @cost O(1) to build, and O(size) for each chunk.
   */
  chunks<T, C, Called = true, Why = never>(
    this: Self<T, C, Why>,
    size: number,
    options: { readonly within?: number | undefined } | undefined,
  ): AsyncRange<T[], Next<"timedChunks", C, Called>, Lost<"timedChunks", C, Why, Called, "chunks">>;
  chunks<T, C, Called = true, Why = never>(
    this: Self<T, C, Why>,
    size: number,
  ): AsyncRange<T[], Next<"chunks", C, Called>, Lost<"chunks", C, Why, Called>>;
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
  chain<T, C, S extends AsyncSource[], Called = true, Why = never>(
    this: Self<T, C, Why>,
    ...others: S
  ): AsyncRange<T | Elements<S>[number], NextAll<"chain", C, S, Called>, LostAll<"chain", C, S, Why, Called>>;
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
  zip<T, C, S extends AsyncSource[], Called = true, Why = never>(
    this: Self<T, C, Why>,
    ...others: S
  ): AsyncRange<[T, ...Elements<S>], NextAll<"zip", C, S, Called>, LostAll<"zip", C, S, Why, Called>>;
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
  merge<T, C, S extends AsyncSource[], Called = true, Why = never>(
    this: Self<T, C, Why>,
    ...others: [...S, compare: AsyncComparator<NoInfer<T | Elements<S>[number]>>]
  ): AsyncRange<T | Elements<S>[number], NextAll<"merge", C, S, Called>, LostAll<"merge", C, S, Why, Called>>;
  merge<T, C, S extends AsyncSource[], Called = true, Why = never>(
    this: Self<T, C, Why> & Ordered<T, S>,
    ...others: S
  ): AsyncRange<T | Elements<S>[number], NextAll<"merge", C, S, Called>, LostAll<"merge", C, S, Why, Called>>;
  merge<T, C, S extends AsyncSource[], Called = true, Why = never>(
    this: Self<T, C, Why> & Ordered<T, S>,
    ...others: [...S, compare: AsyncComparator<NoInfer<T | Elements<S>[number]>> | undefined]
  ): AsyncRange<T | Elements<S>[number], NextAll<"merge", C, S, Called>, LostAll<"merge", C, S, Why, Called>>;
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
  interleave<T, C, S extends AsyncSource[], Called = true, Why = never>(
    this: Self<T, C, Why>,
    ...others: S
  ): AsyncRange<T | Elements<S>[number], NextAll<"interleave", C, S, Called>, LostAll<"interleave", C, S, Why, Called>>;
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
  mapConcurrent<T, C extends AsyncCapability, U, Why = never>(
    this: Self<T, C, Why>,
    fn: (element: T, signal: HostSignal) => U,
    limit: number,
  ): AsyncRange<Awaited<U>, C, Why>;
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
  mapUnordered<T, C, U, Called = true, Why = never>(
    this: Self<T, C, Why>,
    fn: (element: T, signal: HostSignal) => U,
    limit: number,
  ): AsyncRange<Awaited<U>, Next<"mapUnordered", C, Called>, Lost<"mapUnordered", C, Why, Called>>;
  /**
   * The elements, then each of `values`, as an array's `concat` joins them: an array, a range, a stream or another
   * iterable gives its elements, and anything else, even a string, is one element.
   *
   * @example
   * await fromAsync([1]).concat([2, 3], 4).toArray(); // => [1, 2, 3, 4]
   *
   * @needs Any range.
   * @keeps The same as `chain`.
   * @cost As for `chain`.
   */
  concat<T, C, Values extends unknown[], Called = true, Why = never>(
    this: Self<T, C, Why>,
    ...values: Values
  ): AsyncRange<
    T | Elements<Parts<Values>>[number],
    NextAll<"chain", C, Parts<Values>, Called>,
    LostAll<"chain", C, Parts<Values>, Why, Called, "concat">
  >;
  /**
   * The elements from `lo` up to but not including `hi`, with the bounds of an array's `slice`: a negative one counts
   * from the end, and one that is out of range stands for the nearer end. On an infinite range, a bound that is
   * negative or `Infinity` is a `RangeError`.
   *
   * @example
   * await fromAsync([1, 2, 3, 4]).slice(1, -1).toArray(); // => [2, 3]
   *
   * @needs Any range.
   * @keeps Every capability; `seekable` only with `randomAccess`. With `hi`, an infinite range gives `length`.
   * @cost O(1) with `randomAccess` or `slicing`. Otherwise O(lo) in each pass, and a negative bound holds that many elements; a negative `lo` reads as `tail` does. With a positive `hi`, reading from the back holds the slice.
   */
  slice<T, C, End extends [hi?: number | undefined] = [], Called = true, Why = never>(
    this: Self<T, C, Why>,
    lo?: number,
    ...[hi]: End
  ): AsyncRange<T, Next<SliceName<End>, C, Called>, Lost<SliceName<End>, C, Why, Called, "slice">>;
  /**
   * The elements, with those that are arrays or ranges, sync or async, opened to `depth` levels. As in an array's
   * `flat`, strings and other elements stay as they are.
   *
   * @example
   * await fromAsync([[1, 2], 3, [[4]]]).flat().toArray(); // => [1, 2, 3, [4]]
   *
   * @needs Any range.
   * @keeps The same as `flatMap`.
   * @cost O(1) to build, and O(depth) for each element.
   */
  flat<T, C, Depth extends number = 1, Called = true, Why = never>(
    this: Self<T, C, Why>,
    depth?: Depth,
  ): AsyncRange<
    Flattened<T, Depth>,
    NextAll<"flatMap", C, [Opens<T, Depth>], Called>,
    LostAll<"flatMap", C, [Opens<T, Depth>], Why, Called, "flat">
  >;
  /**
   * As `flatMap`, but it reads up to `limit` inner sources at once, and gives their elements as they arrive. However
   * the pass ends, they are all closed, and the signal of each one that had not ended aborts.
   *
   * @example
   * await fromAsync([1, 2]).flatMapUnordered(async (x) => [x, x * 10], 2).sum(); // => 33
   *
   * @needs Any range.
   * @keeps `infinite`.
   * @cost O(1) for each element, however many sources are idle. Each is asked for one element at a time.
   */
  flatMapUnordered<T, C, Inner extends AsyncSource, Called = true, Why = never>(
    this: Self<T, C, Why>,
    fn: (element: T, signal: HostSignal) => Inner | PromiseLike<Inner>,
    limit: number,
  ): AsyncRange<AsyncElementType<Inner>, Next<"flatMapUnordered", C, Called>, Lost<"flatMapUnordered", C, Why, Called>>;
  /**
   * It is `tap`, and does not split a stream in two. It gives the same elements, each put into `target` first; a
   * promise from that is awaited. The result is a single pass, since a second would repeat the side effects.
   *
   * @example
   * const seen: number[] = [];
   * await fromAsync([1, 2, 3]).tee(async (x) => seen.push(x)).take(2).toArray(); // => [1, 2]
   * seen; // => [1, 2]
   *
   * @needs Any range, and a function or another output range.
   * @keeps `length` and `infinite`.
   * @cost O(1) to build; one `put` for each element that passes.
   */
  tee<T, C, Holds = T, Called = true, Why = never>(
    this: Self<T, C, Why>,
    target: OutputRange<NoInfer<T>, Holds>,
  ): AsyncRange<T, Next<"tee", C, Called>, Lost<"tee", C, Why, Called>>;
  /**
   * The running results of a `fold`: one for each element, so `seed` itself is not among them. Every pass starts from
   * the same `seed`, so `fn` must return a new total and leave the old one as it is.
   *
   * @example
   * await fromAsync([1, 2, 3]).cumulativeFold(async (total, x) => total + x, 0).toArray(); // => [1, 3, 6]
   *
   * @needs Any range.
   * @keeps `forward`, `length` and `infinite`.
   * @cost O(1) to build; one call of `fn` for each element that is reached.
   */
  cumulativeFold<T, C, A, Called = true, Why = never>(
    this: Self<T, C, Why>,
    fn: (total: A, element: T) => A | PromiseLike<A>,
    seed: A,
  ): AsyncRange<A, Next<"cumulativeFold", C, Called>, Lost<"cumulativeFold", C, Why, Called>>;
  /**
   * The first element with each key, wherever the others are. Without `key`, each element is its own. Keys are
   * compared by SameValueZero, and each pass starts with none seen.
   *
   * @example
   * await fromAsync(["ant", "bee", "ape"]).distinct((word) => word[0]).toArray(); // => ["ant", "bee"]
   *
   * @needs Any range.
   * @keeps `forward` and `infinite`.
   * @cost One call of `key` for each element that is reached, and memory for each key.
   */
  distinct<T, C, Called = true, Why = never>(
    this: Self<T, C, Why>,
    key?: (element: T) => unknown,
  ): AsyncRange<T, Next<"distinct", C, Called>, Lost<"distinct", C, Why, Called>>;
  /**
   * The first element of each run of equal neighbours, and the same one from either end. `distinct` drops every
   * repeat.
   *
   * @example
   * await fromAsync([1, 1, 2, 1]).uniq().toArray(); // => [1, 2, 1]
   *
   * @needs Any range.
   * @keeps `forward`, `bidirectional` and `infinite`.
   * @cost One call of `equals` for each pair of neighbours that is reached.
   */
  uniq<T, C, Called = true, Why = never>(
    this: Self<T, C, Why>,
    equals?: (previous: T, next: T) => unknown,
  ): AsyncRange<T, Next<"uniq", C, Called>, Lost<"uniq", C, Why, Called>>;
  /**
   * `[previous, next]` for each two neighbours, so one fewer than there are elements.
   *
   * @example
   * await fromAsync([1, 4, 9]).pairwise().toArray(); // => [[1, 4], [4, 9]]
   *
   * @needs Any range.
   * @keeps Every capability; `seekable` only with `randomAccess`.
   * @cost O(1) to build and for each pair.
   */
  pairwise<T, C, Called = true, Why = never>(
    this: Self<T, C, Why>,
  ): AsyncRange<[previous: T, next: T], Next<"pairwise", C, Called>, Lost<"pairwise", C, Why, Called>>;
  /**
   * Each run of `size` neighbours, as a new array; none if there are fewer elements.
   *
   * @example
   * await fromAsync([1, 2, 3]).windows(2).toArray(); // => [[1, 2], [2, 3]]
   *
   * @needs Any range.
   * @keeps Every capability; `seekable` only with `randomAccess`.
   * @cost O(1) to build, and O(size) for each window.
   */
  windows<T, C, Called = true, Why = never>(
    this: Self<T, C, Why>,
    size: number,
  ): AsyncRange<T[], Next<"windows", C, Called>, Lost<"windows", C, Why, Called>>;
  /**
   * Groups of neighbours, as arrays: a new one starts wherever `together(previous, next)` fails. They are the same
   * from either end, and `bisect` tests whole groups. A group of more than `maxGroupLength` elements, a million by
   * default, is a `RangeError`.
   *
   * @example
   * const log = lines(new Blob(["1 ok\n2 failed\n  at main\n3 ok"]));
   * const entries = log.chunkBy((_, line) => line.startsWith(" "));
   * const [, since] = await entries.bisect(([first]) => first < "2");
   * await since.toArray(); // => [["2 failed", "  at main"], ["3 ok"]]
   *
   * @needs Any range.
   * @keeps `forward`, `bidirectional`, `seekable` and `infinite`.
   * @cost One call of `together` for each pair of neighbours; a pass holds one group. `bisect` reads O(log n) groups.
   */
  chunkBy<T, C, Called = true, Why = never>(
    this: Self<T, C, Why>,
    together: (previous: T, next: T) => unknown,
    options?: { readonly maxGroupLength?: number | undefined },
  ): AsyncRange<T[], Next<"chunkBy", C, Called>, Lost<"chunkBy", C, Why, Called>>;
  /**
   * `[key, group]` for each run of neighbours that have the same key, by SameValueZero. The groups are arrays, with
   * the limit of `chunkBy`.
   *
   * @example
   * await fromAsync(["ant", "ape", "bee"]).chunkOn((word) => word[0]).toArray(); // => [["a", ["ant", "ape"]], ["b", ["bee"]]]
   *
   * @needs Any range.
   * @keeps `forward`, `bidirectional`, `seekable` and `infinite`.
   * @cost One call of `key` for each element; a pass holds one group. `bisect` reads O(log n) groups.
   */
  chunkOn<T, C, K, Called = true, Why = never>(
    this: Self<T, C, Why>,
    key: (element: T) => K,
    options?: { readonly maxGroupLength?: number | undefined },
  ): AsyncRange<[key: Awaited<K>, group: T[]], Next<"chunkOn", C, Called>, Lost<"chunkOn", C, Why, Called>>;
  /**
   * Calls `fn` with this range. An async generator that it returns becomes a range, so that the chain can go on; any
   * other result is returned as it is. Up to seven more functions each get the result of the one before.
   *
   * @example
   * async function* twice(source: AsyncIterable<number>) {
   *   for await (const x of source) yield* [x, x];
   * }
   * await fromAsync([1, 2]).pipe(twice).take(3).toArray(); // => [1, 1, 2]
   *
   * @needs Whatever `fn` needs.
   * @keeps Whatever `fn` keeps.
   * @cost That of `fn`.
   */
  pipe<S, A, B = A, C = B, D = C, E = D, F = E, G = F, H = G>(
    this: S,
    fn: (range: S) => A,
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
  withSignal<T, C extends AsyncCapability, Why = never>(
    this: Self<T, C, Why>,
    signal: SignalLike | undefined,
  ): AsyncRange<T, C, Why>;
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
  refRange<T, C, Called = true, Why = never>(
    this: Self<T, C, Why>,
  ): AsyncRange<T, Next<"refRange", C, Called>, Lost<"refRange", C, Why, Called>>;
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
  find<T, F extends (element: T) => unknown = (element: T) => unknown, Seen = true>(
    this: Advised<Of<T>, Seen, AnnotateResult>,
    test: F,
  ): Promise<Narrowed<T, F> | undefined>;
  /**
   * The index of the first element that passes `test`, or -1.
   *
   * @example
   * await fromAsync([5, 8]).findIndex(async (x) => x > 5); // => 1
   *
   * @needs Any range. On an infinite one it settles only if an element passes.
   * @cost O(n), stopping at the first match.
   */
  findIndex<T>(this: Of<T>, test: (element: T) => unknown): Promise<number>;
  /**
   * Whether some element passes `test`; `false` for an empty range.
   *
   * @example
   * await fromAsync([1, 4, 9]).some(async (x) => x > 5); // => true
   *
   * @needs Any range. On an infinite one it settles only if an element passes.
   * @cost O(n), stopping at the first match.
   */
  some<T>(this: Of<T>, test: (element: T) => unknown): Promise<boolean>;
  /**
   * Whether every element passes `test`; `true` for an empty range.
   *
   * @example
   * await fromAsync([1, 4, 9]).every(async (x) => x > 1); // => false
   *
   * @needs Any range. On an infinite one it settles only if an element fails.
   * @cost O(n), stopping at the first that fails.
   */
  every<T>(this: Of<T>, test: (element: T) => unknown): Promise<boolean>;
  /**
   * Whether some element from the index `from` on is `value`, by SameValueZero. It compares whole elements: for a
   * line that holds some text, use `some`.
   *
   * @example
   * await fromAsync([1, NaN]).includes(NaN); // => true
   *
   * @needs Any range; a finite one if `from` is negative, which counts from the end.
   * @cost O(n), stopping at the first match.
   */
  includes<T>(this: Of<T>, value: NoInfer<T>, from?: number): Promise<boolean>;
  /**
   * The first index from `from` on at which the element is `value`, by `===`, or -1.
   *
   * @example
   * await fromAsync([5, 8, 5]).indexOf(5, 1); // => 2
   *
   * @needs Any range; a finite one if `from` is negative, which counts from the end.
   * @cost O(n), stopping at the first match.
   */
  indexOf<T>(this: Of<T>, value: NoInfer<T>, from?: number): Promise<number>;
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
   * @cost O(n). With no argument, O(1) for the rows of `paged`, or a part of them, as it uses the `length`. Callbacks, such as that of `map`, still run.
   */
  count<T>(this: Of<T>, ...search: [] | [needle: ((element: T) => unknown) | NoInfer<T>]): Promise<number>;
  /**
   * Combines the elements from the left, starting with `seed`.
   *
   * @example
   * await fromAsync([1, 2]).fold(async (text, x) => text + x, ""); // => "12"
   *
   * @needs A finite range.
   * @cost O(n).
   */
  fold<T, A = T, Seen = true>(
    this: Advised<Of<T>, Seen, AnnotateSeed>,
    fn: (total: A, element: T) => A | PromiseLike<A>,
    seed: A,
  ): Promise<A>;
  /**
   * Combines the elements from the left, starting with `seed`, or without one with the first element. An empty range
   * with no seed is a `RangeError`.
   *
   * @example
   * await fromAsync([1, 3, 2]).reduce((a, b) => Math.max(a, b)); // => 3
   * await fromAsync([1, 2]).reduce(async (text, x) => text + x, ">"); // => ">12"
   *
   * @needs A finite range.
   * @cost O(n).
   */
  reduce<T, A = T, Seen = true>(
    this: Advised<Of<T>, Seen, AnnotateSeed>,
    fn: (total: A, element: T) => A | PromiseLike<A>,
    seed: A,
  ): Promise<A>;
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
  /**
   * The last `count` elements, or all of them if there are fewer. Unlike the sync `tail`, it takes a single pass too,
   * and it has a `length` only if the range has: that could not be counted without waiting.
   *
   * @example
   * await lines(new Blob(["a\nb\nc"])).tail(2).toArray(); // => ["b", "c"]
   *
   * @needs A finite range.
   * @keeps Every capability; `seekable` only with `randomAccess`.
   * @cost O(1) with `randomAccess` or `slicing`. O(count) with `bidirectional`, where it reads from the back, except after `flatMap`; otherwise O(n). A pass holds `count` elements.
   */
  tail<T, C, Called = true, Why = never>(
    this: Self<T, C, Why>,
    count: number,
  ): AsyncRange<T, Next<"tail", C, Called>, Lost<"tail", C, Why, Called>>;
  /**
   * The last element that passes `test`, or `undefined`. A type guard narrows it.
   *
   * @example
   * await fromAsync([1, 2, 3]).findLast(async (x) => x < 3); // => 2
   *
   * @needs A finite range.
   * @cost With `bidirectional`, except after `flatMap`, it reads from the back to the match. Otherwise O(n).
   */
  findLast<T, F extends (element: T) => unknown = (element: T) => unknown, Seen = true>(
    this: Advised<Of<T>, Seen, AnnotateResult>,
    test: F,
  ): Promise<Narrowed<T, F> | undefined>;
  /**
   * The same as `each`: it calls `fn` with each element, and awaits each call before the next.
   *
   * @example
   * const seen: number[] = [];
   * await fromAsync([1, 2]).forEach(async (x) => seen.push(x));
   * seen; // => [1, 2]
   *
   * @needs A finite range.
   * @cost O(n).
   */
  forEach<T>(this: Of<T>, fn: (element: T) => unknown): Promise<void>;
  /**
   * The elements as one string, as an array joins them: `separator` defaults to a comma, and `null` and `undefined`
   * are left blank. A sync range among them is a `TypeError`.
   *
   * @example
   * await fromAsync([1, null, 3]).join(); // => "1,,3"
   *
   * @needs A finite range.
   * @cost O(n).
   */
  join(separator?: string): Promise<string>;
  /**
   * The elements by their key: a `Map` of arrays, in order of first appearance. Keys are compared by SameValueZero.
   *
   * @example
   * (await fromAsync(["ant", "bee", "ape"]).groupBy(async (word) => word[0])).get("a"); // => ["ant", "ape"]
   *
   * @needs A finite range.
   * @cost O(n) time and memory; one call of `key` for each element.
   */
  groupBy<T, K>(this: Of<T>, key: (element: T) => K): Promise<Map<Awaited<K>, T[]>>;
  /**
   * How many elements have each key, in order of first appearance. Without `key`, each element is its own.
   *
   * @example
   * [...(await fromAsync([1, 2, 3]).countBy((x) => x % 2))]; // => [[1, 2], [0, 1]]
   *
   * @needs A finite range.
   * @cost O(n), and memory for each key; one call of `key` for each element.
   */
  countBy<T, K = T, Zero extends 0 = 0>(
    this: Of<T>,
    key?: (element: T) => K,
  ): Promise<Map<Awaited<Uninferred<K, Zero>>, number>>;
  /**
   * The elements in a new `Set`, in order of first appearance.
   *
   * @example
   * (await fromAsync([2, 1, 2]).toSet()).size; // => 2
   *
   * @needs A finite range.
   * @cost O(n).
   */
  toSet<T>(this: Of<T>): Promise<Set<T>>;
  /**
   * The elements in a new array, sorted stably. The default order is by `<`, with `NaN` last, so numbers are not
   * sorted as strings.
   *
   * @example
   * await fromAsync([10, 9, 1]).toSorted(); // => [1, 9, 10]
   *
   * @needs A finite range.
   * @cost O(n log n) comparisons and O(n) memory.
   */
  toSorted<T>(this: Of<T>, ...compare: AsyncComparatorArgument<NoInfer<T>>): Promise<T[]>;
  /**
   * The elements that pass `test` and those that fail it, in two new arrays. A type guard narrows both.
   *
   * @example
   * await fromAsync([1, 2, 3]).toPartitioned(async (x) => x % 2 === 1); // => [[1, 3], [2]]
   *
   * @needs A finite range.
   * @cost O(n) time and memory.
   */
  toPartitioned<T, F extends (element: T) => unknown>(
    this: Of<T>,
    test: F,
  ): Promise<[passed: Narrowed<T, F>[], failed: Failing<T, F>[]]>;
  /**
   * The first element with the least key, or `undefined` if there is none. `NaN` orders last.
   *
   * @example
   * await fromAsync(["ccc", "a", "b"]).minBy(async (word) => word.length); // => "a"
   *
   * @needs A finite range. The keys are all numbers, all strings or all dates.
   * @cost O(n); one call of `key` for each element.
   */
  minBy<T>(this: Of<T>, key: AsyncOrderedKey<T>): Promise<T | undefined>;
  /**
   * The first element with the greatest key, or `undefined` if there is none. `NaN` orders last, so it is the
   * greatest.
   *
   * @example
   * await fromAsync(["a", "ccc", "bbb"]).maxBy(async (word) => word.length); // => "ccc"
   *
   * @needs A finite range. The keys are all numbers, all strings or all dates.
   * @cost O(n); one call of `key` for each element.
   */
  maxBy<T>(this: Of<T>, key: AsyncOrderedKey<T>): Promise<T | undefined>;
  /**
   * The least element, or the first of several. `NaN` orders last. An empty range is a `RangeError`.
   *
   * @example
   * await fromAsync([3, NaN, 1]).minElement(); // => 1
   *
   * @needs A finite range.
   * @cost n - 1 comparisons.
   */
  minElement<T>(this: Of<T>, ...compare: AsyncComparatorArgument<NoInfer<T>>): Promise<T>;
  /**
   * The greatest element, or the first of several. `NaN` orders last, so it is the greatest. An empty range is a
   * `RangeError`.
   *
   * @example
   * await fromAsync([3, 9, 1]).maxElement(); // => 9
   *
   * @needs A finite range.
   * @cost n - 1 comparisons.
   */
  maxElement<T>(this: Of<T>, ...compare: AsyncComparatorArgument<NoInfer<T>>): Promise<T>;
  /**
   * The `count` least elements in a new array, least first; all of them if there are fewer. Ties stay in the range's
   * order.
   *
   * @example
   * await fromAsync([3, 9, 1, 7]).smallest(2); // => [1, 3]
   *
   * @needs A finite range.
   * @cost One pass, with O(n log count) comparisons and O(count) memory.
   */
  smallest<T>(this: Of<T>, count: number, ...compare: AsyncComparatorArgument<NoInfer<T>>): Promise<T[]>;
  /**
   * The `count` greatest elements in a new array, greatest first; all of them if there are fewer. Ties stay in the
   * range's order.
   *
   * @example
   * await fromAsync([3, 9, 1, 7]).largest(2); // => [9, 7]
   *
   * @needs A finite range.
   * @cost One pass, with O(n log count) comparisons and O(count) memory.
   */
  largest<T>(this: Of<T>, count: number, ...compare: AsyncComparatorArgument<NoInfer<T>>): Promise<T[]>;
  // These three are offered whatever the elements, or a range of strings would not be an `AsyncRange<any>`.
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
   * The arithmetic mean, or `NaN` for an empty range. Rounding errors do not pile up.
   *
   * @example
   * await fromAsync([1, 2, 6]).mean(); // => 3
   *
   * @needs A finite range of numbers.
   * @cost O(n).
   */
  mean(this: Of<number>): Promise<number>;
  /**
   * A new `Map` of `[key, value]` pairs. As in `new Map`, a key that comes again keeps its place and takes the later
   * value.
   *
   * @example
   * (await fromAsync(["a", "b"]).zip([1, 2]).toMap()).get("b"); // => 2
   *
   * @needs A finite range of pairs.
   * @cost O(n).
   */
  toMap<T extends Pair<"write [key, value] as const">>(this: Of<T>): Promise<Map<PartOf<T, 0>, PartOf<T, 1>>>;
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
  retro<T, C, Called = true, Why = never>(
    this: Self<T, C, Why>,
  ): AsyncRange<T, Next<"retro", C, Called>, Lost<"retro", C, Why, Called>>;
  /**
   * The same as `retro`: a view from the back to the front, not a copy.
   *
   * @example
   * await fromAsync([1, 2]).toReversed().toArray(); // => [2, 1]
   *
   * @needs `bidirectional`.
   * @keeps Every capability.
   * @cost O(1) to build and for each element.
   */
  toReversed<T, C, Called = true, Why = never>(
    this: Self<T, C, Why>,
  ): AsyncRange<T, Next<"retro", C, Called>, Lost<"retro", C, Why, Called, "toReversed">>;
  /**
   * The element at `index`, as an array finds it: a negative index counts from the back, and one out of bounds gives
   * `undefined`. An infinite range has no back, so there a negative index is a `RangeError`.
   *
   * @example
   * await fromAsync([1, 2, 3]).at(-1); // => 3
   *
   * @needs `randomAccess`.
   * @cost O(1).
   */
  at<T>(this: Of<T>, index: number): Promise<T | undefined>;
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
  opSlice<T, C, Called = true, Why = never>(
    this: Self<T, C, Why>,
    lo: number,
    hi: number,
  ): AsyncRange<T, Next<"opSlice", C, Called>, Lost<"opSlice", C, Why, Called>>;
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
  bisect<T, C extends AsyncCapability, Why = never>(
    this: Self<T, C, Why>,
    test: (element: T) => unknown,
  ): Promise<[before: AsyncRange<T, C, Why>, rest: AsyncRange<T, C, Why>]>;
}
