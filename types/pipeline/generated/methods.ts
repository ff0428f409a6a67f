// Generated from the functions by `npm run generate`. Edit them, not this file.
import type { AfterAll } from "../../after/after-all.js";
import type { After } from "../../after/after.js";
import type { Settled } from "../../after/known.js";
import type { Offered, SeparatorAllows } from "../../allows.js";
import type {
  AssignableBidirectionalSource,
  AssignableForwardSource,
  AssignableIndexableSource,
} from "../../assignable-source.js";
import type {
  ComparatorArgument,
  ComparatorFor,
  Failing,
  KeyComparatorArgument,
  Narrowed,
  OrderedKey,
  Unread,
} from "../../callback.js";
import type { CapabilitiesOf } from "../../capabilities-of.js";
import type { ArrayCapability, Capability, ReadonlyArrayCapability, Supported } from "../../capability.js";
import type { Branded, ElementType, ElementTypes, Uninferred } from "../../element-type.js";
import type { Guided, Wanting } from "../../expected.js";
import type { InPlace } from "../../in-place.js";
import type { Notes, NotesAfter } from "../../notes.js";
import type { OutputRange } from "../../output-range.js";
import type { BidirectionalRangeLike, ForwardRangeLike, InputRangeLike } from "../../range-like.js";
import type { Range, RangeBrand, RangeReaders, Sliced } from "../../range.js";
import type { CountableSource } from "../../rules/common.js";
import type { Listed } from "../../rules/compose.js";
import type { CyclableSource } from "../../rules/generate.js";
import type {
  Aligned,
  GroupRule,
  GroupsRule,
  JaggedArgument,
  Separators,
  SizedForwardSource,
  ViewsAmong,
} from "../../rules/nest.js";
import type { Pair, PartOf, SeedArgument, SummableSource, Total } from "../../rules/reduce.js";
import type { Needles, SuffixRule } from "../../rules/search.js";
import type { DropBackRule, DropRule, FiniteCountableSource, SliceName } from "../../rules/select.js";
import type { LowerBoundRule, UpperBoundRule } from "../../rules/sort.js";
import type { BitsAllow, BitsArgument, NeedleAllows, Replacements } from "../../rules/transform.js";
import type { SearchPolicy, Sorted, SortedSource } from "../../sorted-range.js";
import type {
  AssignableRandomAccessSource,
  AssignableSource,
  BidirectionalSource,
  Finite,
  FiniteSource,
  ForwardSource,
  IndexableSource,
  RandomAccessSource,
  Source,
} from "../../source.js";
import type { Advised, AnnotateResult, AnnotateSeed, NoReceiver } from "../../type-argument.js";
import type { WritableElement } from "../../writable-element.js";
import type { Allows, IfElements, IfFinite, IfItSplits } from "../gates.js";
import type { Pipeline, SortedPipeline } from "../pipeline.js";

/** The methods of every pipeline. */
export interface CommonMethods {
  /**
   * Makes an adaptor of a class of your own. `build` wraps a range over `source`. The result has each capability
   * that both the class's members and the source have, and members for the others are never used. A class that
   * keeps `infinite` or `assignable` declares it, and may have `length` as well.
   *
   * @example
   * const doubled = from([1, 2]).adapt((r) => ({
   *   get empty() { return r.empty; },
   *   get front() { return r.front * 2; },
   *   popFront() { r.popFront(); },
   * }));
   * doubled.toArray(); // => [2, 4]
   *
   * @needs Any source.
   * @keeps What the class offers.
   * @cost One call of `build`, at once, and one of `save()` if the result is `forward`.
   */
  adapt<S extends Source, A extends InputRangeLike<unknown>, Called = true>(
    this: S,
    build: (range: Range<ElementType<S>, CapabilitiesOf<S>>) => A,
  ): Pipeline<
    ElementType<A>,
    AfterAll<"adapt", [S], [Offered<A>]>,
    Notes<"adapt", S, Called, AfterAll<"adapt", [S], [Offered<A>]>>
  >;

  /**
   * Whether every element passes `test`; `true` for an empty source.
   *
   * @example
   * from([1, 4, 9]).all((x) => x > 1); // => false
   *
   * @needs Any source. On an infinite one it returns only if an element fails.
   * @cost One call of `test` for each element up to the first that fails.
   */
  all<S extends Source>(this: S, test: (element: ElementType<S>) => unknown): boolean;

  /**
   * Whether every element passes `test`; `true` for an empty source.
   *
   * @example
   * from([1, 4, 9]).every((x) => x > 1); // => false
   *
   * @needs Any source. On an infinite one it returns only if an element fails.
   * @cost One call of `test` for each element up to the first that fails.
   */
  every<S extends Source>(this: S, test: (element: ElementType<S>) => unknown): boolean;

  /**
   * Whether some element passes `test`; `false` for an empty source.
   *
   * @example
   * from([1, 4, 9]).any((x) => x > 5); // => true
   *
   * @needs Any source. On an infinite one it returns only if an element passes.
   * @cost One call of `test` for each element up to the first that passes.
   */
  any<S extends Source>(this: S, test: (element: ElementType<S>) => unknown): boolean;

  /**
   * Whether some element passes `test`; `false` for an empty source.
   *
   * @example
   * from([1, 4, 9]).some((x) => x > 5); // => true
   *
   * @needs Any source. On an infinite one it returns only if an element passes.
   * @cost One call of `test` for each element up to the first that passes.
   */
  some<S extends Source>(this: S, test: (element: ElementType<S>) => unknown): boolean;

  /**
   * Takes your word that the source is in order, which unlocks binary search and the set operations. Nothing is read
   * or checked; `isSorted` checks.
   *
   * @example
   * const r = from([9, 5, 1]).assumeSorted((a, b) => b - a);
   * toArray(r.upperBound(5)); // => [1]
   *
   * @needs Any source.
   * @keeps Every capability, but withholds `assignable` until `release()`.
   * @cost O(1).
   */
  assumeSorted<S extends Source, Called = true>(
    this: S,
    ...[compare]: ComparatorFor<S>
  ): SortedPipeline<
    ElementType<S>,
    CapabilitiesOf<S>,
    Notes<"assumeSorted", S, Called, Exclude<CapabilitiesOf<S>, "assignable">>
  >;

  /**
   * It keeps only the two ends: to keep all the elements, use `memoize`. It reads `front` and `back` from the source
   * once at each position, however often they are asked for. It is for a range of your own whose elements are costly;
   * `map` already does this.
   *
   * @example
   * from([1, 2, 3]).cache().toArray(); // => [1, 2, 3]
   *
   * @needs Any source.
   * @keeps Every capability but `assignable`.
   * @cost O(1) to build and for each element. An element that is popped unread is never read.
   */
  cache<S extends Source, Called = true>(
    this: S,
  ): Pipeline<ElementType<S>, After<"cache", CapabilitiesOf<S>>, Notes<"cache", S, Called>>;

  /**
   * Whether the source holds `needle`. That is one element, or a predicate if it is a function, unless `by` says
   * otherwise. In text, a string is looked for as a subrange. Text is a string, the result of `decodeUtf8` or
   * `byCodeUnit`, or what adaptors such as `drop`, `chain`, `splitter` and `substitute` make of those.
   * After `map`, say `by: "subrange"`.
   *
   * @example
   * from([1, NaN]).canFind(NaN); // => true
   * from([1, 2]).canFind((x) => x > 2); // => false
   * from([1, 2, 3]).canFind([2, 3], { by: "subrange" }); // => true
   * from([Math.min, Math.max]).canFind(Math.max, { by: "element" }); // => true
   * from("hello").canFind("ell"); // => true
   *
   * @needs Any source. On an infinite one it returns only if there is a match.
   * @cost One pass, up to the end of the first match: O(n + m) for a subrange of m elements.
   */
  canFind<S extends Source, By extends "element" | "subrange" | "predicate" = "element" | "predicate">(
    this: S,
    needle: Needles<ElementType<S>>[By],
    options?: { readonly by: By },
  ): boolean;

  /**
   * The names of the capabilities that a source has at run time, which include all those in its type.
   *
   * @example
   * from(new Set([1])).capabilitiesOf(); // => ["forward", "length"]
   *
   * @needs Any source. It is not read or used up.
   * @cost O(1).
   */
  capabilitiesOf(this: Source): Capability[];

  /**
   * Every way to pick one element from each source, as fresh tuples. The last source changes fastest. Infinite sources
   * are walked so that every tuple is reached: one changes slowest, and several grow as a square. A first source that
   * is a single pass is buffered if a later one is infinite.
   *
   * @example
   * from([1, 2]).cartesianProduct("ab").toArray(); // => [[1, "a"], [1, "b"], [2, "a"], [2, "b"]]
   * from([1, 2]).cartesianProduct([3, 4], [5, 6]).opIndex(5); // => [2, 3, 6]
   *
   * @needs Any first source; `forward` of the others, which it reads again and again.
   * @keeps `forward`, `length` and `infinite` if all the sources have them. If all are finite and have `randomAccess`, it has that, `bidirectional` and `slicing`.
   * @cost O(k) reads for each tuple, with k sources.
   */
  cartesianProduct<S extends Source, S2 extends ForwardSource[], Called = true>(
    this: S,
    ...others: S2
  ): Pipeline<
    [ElementType<S>, ...{ [K in keyof S2]: ElementType<S2[K]> }],
    AfterAll<"cartesianProduct", [S, ...S2]>,
    Notes<"cartesianProduct", S, Called, AfterAll<"cartesianProduct", [S, ...S2]>>
  >;

  /**
   * It concatenates, unlike lodash's `chain`: for method chains, use `from`. It gives the elements of each source in
   * turn. Chains of chains are flattened, so one built up in a loop stays shallow.
   *
   * @example
   * const r = from([1, 2]).chain([3]);
   * r.toArray(); // => [1, 2, 3]
   * r.opIndex(2); // => 3
   *
   * @needs Any sources.
   * @keeps What all the sources have; `assignable` only if their element types are the same. It is `infinite` if any source is.
   * @cost O(1) for each element and for `length`. `opIndex`, and reaching the next source, are O(log k) in the number of sources.
   */
  chain<Self extends Source, S extends Source[], Called = true>(
    this: Self,
    ...others: S
  ): Pipeline<
    ElementTypes<[Self, ...S]>[number],
    AfterAll<"chain", [Self, ...S]>,
    Notes<"chain", Self, Called, AfterAll<"chain", [Self, ...S]>>
  >;

  /**
   * It takes a test of two neighbours: for a key, use `chunkOn` or `groupBy`. It gives groups of neighbours: a new one
   * starts wherever `together(previous, next)` fails.
   *
   * A group of a forward source is a forward range of its own, which holds its elements wherever reading them again would
   * run a callback. With `length` and either `randomAccess` or `slicing` it is a slice. That, and a group of a `joiner` or a
   * `flatMap`, is read to its end when `front` is read. A group of a single pass borrows it, and throws once the outer range has moved on.
   *
   * @example
   * from([1, 3, 2, 4, 5, 1]).chunkBy((a, b) => a < b).map(toArray).toArray(); // => [[1, 3], [2, 4, 5], [1]]
   *
   * @needs Any source.
   * @keeps `forward` and `infinite`.
   * @cost O(1) to build; one call of `together` for each pair of neighbours, whether or not the groups are read.
   */
  chunkBy<S extends Source, Called = true>(
    this: S,
    together: (previous: ElementType<S>, next: ElementType<S>) => unknown,
  ): Pipeline<
    Range<ElementType<S>, After<"run", CapabilitiesOf<S>>>,
    After<"chunkBy", CapabilitiesOf<S>>,
    Notes<"chunkBy", S, Called>
  >;

  /**
   * `[key, group]` for each run of neighbours that have the same key. The groups are like those of `chunkBy`, so
   * a group of a single pass throws once the outer range has moved on.
   *
   * @example
   * const runs = from(["ant", "ape", "bee"]).chunkOn((word) => word[0]);
   * runs.map(([letter, words]) => [letter, toArray(words)]).toArray(); // => [["a", ["ant", "ape"]], ["b", ["bee"]]]
   *
   * @needs Any source.
   * @keeps `forward` and `infinite`.
   * @cost O(1) to build; one call of `key` for each element, whether or not the groups are read.
   */
  chunkOn<S extends Source, K, Called = true>(
    this: S,
    key: (element: ElementType<S>) => K,
  ): Pipeline<
    [key: K, group: Range<ElementType<S>, After<"run", CapabilitiesOf<S>>>],
    After<"chunkOn", CapabilitiesOf<S>>,
    Notes<"chunkOn", S, Called>
  >;

  /**
   * The elements in chunks of `size`; the last may be shorter. Each chunk is a forward range of its own, which can be read
   * at any time. With `randomAccess` or `slicing` it is a view, whose elements are worked out when they are read. Otherwise
   * it holds its elements wherever reading them again would run a callback, or could not be done.
   *
   * @example
   * from([1, 2, 3, 4, 5]).chunks(2).map(toArray).toArray(); // => [[1, 2], [3, 4], [5]]
   *
   * @needs Any source.
   * @keeps `forward`, `length`, `randomAccess`, `slicing` and `infinite`; `bidirectional` with `randomAccess` or `slicing`.
   * @cost O(1) to build; for each chunk, O(1) with `randomAccess` or `slicing`, and otherwise O(size).
   */
  chunks<S extends Source, Called = true>(
    this: S,
    size: number,
  ): Pipeline<
    Range<ElementType<S>, After<"window", CapabilitiesOf<S>>>,
    After<"chunks", CapabilitiesOf<S>>,
    Notes<"chunks", S, Called>
  >;

  /**
   * Compares two sources as a dictionary would: -1 if `source` comes first, 1 if `other` does, and 0 if neither.
   * The first pair of elements that differ decides, and a prefix comes before the whole.
   *
   * @example
   * from([1, 2]).cmp([1, 10]); // => -1
   * from("abc").cmp("ab"); // => 1
   *
   * @needs Any sources. On two infinite ones it returns only if they differ.
   * @cost One comparison for each pair up to the first that differs.
   */
  cmp<S extends Source, S2 extends Source>(
    this: S,
    other: S2,
    ...[compare]: ComparatorArgument<ElementType<S> | ElementType<S2>>
  ): number;

  /**
   * How many elements come before the first match, or -1 if there is none. `needle` is read as by `canFind`. In a
   * string the count is of code points.
   *
   * @example
   * from([5, 6, 7]).countUntil(7); // => 2
   * from("😀 ok").countUntil("ok"); // => 2
   *
   * @needs Any source. On an infinite one it returns only if there is a match.
   * @cost One pass, up to the end of the first match: O(n + m) for a subrange of m elements.
   */
  countUntil<S extends Source, By extends "element" | "subrange" | "predicate" = "element" | "predicate">(
    this: S,
    needle: Needles<ElementType<S>>[By],
    options?: { readonly by: By },
  ): number;

  /**
   * The running results of a `fold`: one for each element, so `seed` itself is not among them. Every pass starts
   * from the same `seed`, so `fn` must return a new total and leave the old one as it is.
   *
   * @example
   * from([1, 2, 3]).cumulativeFold((total, x) => total + x, 0).toArray(); // => [1, 3, 6]
   *
   * @needs Any source.
   * @keeps `forward`, `length` and `infinite`.
   * @cost O(1) to build; one call of `fn` for each element that is read or popped.
   */
  cumulativeFold<S extends Source, A, Called = true>(
    this: S,
    fn: (total: A, element: ElementType<S>) => A,
    seed: A,
  ): Pipeline<A, After<"cumulativeFold", CapabilitiesOf<S>>, Notes<"cumulativeFold", S, Called>>;

  /**
   * The first element with each key, wherever the others are. Without `key`, each element is its own. Keys are compared
   * by SameValueZero. This is what lodash calls `uniq` and `uniqBy`.
   *
   * @example
   * from([1, 2, 1, 3]).distinct().toArray(); // => [1, 2, 3]
   * from(["ant", "bee", "ape"]).distinct((word) => word[0]).toArray(); // => ["ant", "bee"]
   *
   * @needs Any source.
   * @keeps `forward` and `infinite`.
   * @cost O(1) to build; one call of `key` for each element that is reached, and memory for each key.
   */
  distinct<S extends Source, Called = true>(
    this: S,
    key?: (element: ElementType<S>) => unknown,
  ): Pipeline<ElementType<S>, After<"distinct", CapabilitiesOf<S>>, Notes<"distinct", S, Called>>;

  /**
   * All but the first `count` elements; empty if there are fewer. `Infinity` drops all of a source that is not infinite.
   *
   * @example
   * from([1, 2, 3]).drop(2).toArray(); // => [3]
   *
   * @needs Any source.
   * @keeps Every capability.
   * @cost O(1) with `randomAccess` or `slicing`; otherwise O(count), when the result is first read.
   */
  drop<S extends Source, Called = true>(
    this: S,
    count: number,
  ): Pipeline<ElementType<S>, DropRule<CapabilitiesOf<S>>, Notes<"drop", S, Called>>;

  /**
   * All but the first `count` elements. Too short a source is a `RangeError`: at once if it has `length`, and
   * otherwise when the result is first read.
   *
   * @example
   * from([1, 2, 3]).dropExactly(2).toArray(); // => [3]
   *
   * @needs Any source.
   * @keeps Every capability.
   * @cost O(1) with `randomAccess` or `slicing`; otherwise O(count), when the result is first read.
   */
  dropExactly<S extends Source, Called = true>(
    this: S,
    count: number,
  ): Pipeline<ElementType<S>, DropRule<CapabilitiesOf<S>>, Notes<"dropExactly", S, Called>>;

  /**
   * All but the first element. An empty source is a `RangeError`, as for `dropExactly`.
   *
   * @example
   * from([1, 2, 3]).dropOne().toArray(); // => [2, 3]
   *
   * @needs Any source.
   * @keeps Every capability.
   * @cost O(1).
   */
  dropOne<S extends Source, Called = true>(
    this: S,
  ): Pipeline<ElementType<S>, DropRule<CapabilitiesOf<S>>, Notes<"dropOne", S, Called>>;

  /**
   * The elements from the first that fails `test`.
   *
   * @example
   * from([1, 2, 7, 3]).dropWhile((x) => x < 5).toArray(); // => [7, 3]
   *
   * @needs Any source.
   * @keeps `forward`, `bidirectional`, `assignable` and `infinite`.
   * @cost O(1) to build; one call of `test` for each element dropped and one more, when the result is first read.
   */
  dropWhile<S extends Source, Called = true>(
    this: S,
    test: (element: ElementType<S>) => unknown,
  ): Pipeline<ElementType<S>, After<"dropWhile", CapabilitiesOf<S>>, Notes<"dropWhile", S, Called>>;

  /**
   * `[index, element]` for each element, counting from `start`. Each read makes a new tuple.
   *
   * @example
   * from("ab").enumerate().toArray(); // => [[0, "a"], [1, "b"]]
   * from(["a", "b"]).enumerate(1).back; // => [2, "b"]
   *
   * @needs Any source.
   * @keeps Every capability but `assignable`; `bidirectional` only with `length`.
   * @cost O(1) to build and for each element.
   */
  enumerate<S extends Source, Called = true>(
    this: S,
    start?: number,
  ): Pipeline<[number, ElementType<S>], After<"enumerate", CapabilitiesOf<S>>, Notes<"enumerate", S, Called>>;

  /**
   * Whether two sources have equal elements in the same order. Elements are compared by SameValueZero unless
   * `equals` is given; pass `equal` itself to compare ranges of ranges.
   *
   * @example
   * from([1, NaN]).equal(new Set([1, NaN])); // => true
   * from([[1], [2, 3]]).equal([[1], [2, 3]], equal); // => true
   *
   * @needs Any sources. On two infinite ones it returns only if they differ.
   * @cost One comparison for each pair up to the first that differs; none if the lengths are known to differ.
   */
  equal<S extends Source, S2 extends Source>(
    this: S,
    other: S2,
    equals?: (a: ElementType<S>, b: ElementType<S2>) => unknown,
  ): boolean;

  /**
   * The elements that pass `test`. A type guard narrows the element type.
   *
   * @example
   * from([1, null, 2]).filter((x) => x !== null).toArray(); // => [1, 2]
   *
   * @needs Any source.
   * @keeps `forward`, `bidirectional`, `assignable` and `infinite`.
   * @cost O(1) to build; one call of `test` for each element of the source that is reached.
   */
  filter<
    T,
    C extends Capability = NoReceiver,
    F extends (element: T) => unknown = (element: T) => unknown,
    Why = AnnotateResult,
  >(
    this: Branded<RangeBrand<T, C, Why>>,
    test: F,
  ): Pipeline<Narrowed<T, F>, After<"filter", C>, NotesAfter<"filter", C, Why, Settled<Why>>>;

  /**
   * The first element that passes `test`, or `undefined` if none does. A type guard narrows the result. For the
   * rest of the range from that element on, use `dropWhile` or `findSplitBefore`.
   *
   * @example
   * from([1, 4, 9]).find((x) => x > 1); // => 4
   *
   * @needs Any source. On an infinite one it returns only if an element passes.
   * @cost One call of `test` for each element up to the first that passes.
   */
  find<S, F extends (element: ElementType<S>) => unknown = (element: ElementType<S>) => unknown, Seen = true>(
    this: Advised<S, Seen, AnnotateResult>,
    test: F,
  ): Narrowed<ElementType<S>, F> | undefined;

  /**
   * The source from its first element that is among `choices`; empty if there is none. The search is done at once.
   *
   * @example
   * from("key: a=b").findAmong("=:").text(); // => ": a=b"
   *
   * @needs Any source, and finite `choices`. On an infinite source it returns only if there is a match.
   * @keeps Every capability.
   * @cost O(n + m) for m choices.
   */
  findAmong<S extends Source, Called = true>(
    this: S,
    choices: FiniteSource<ElementType<S>>,
  ): Pipeline<ElementType<S>, DropRule<CapabilitiesOf<S>>, Notes<"findAmong", S, Called>>;

  /**
   * The first element, or `undefined` if there is none. A single pass is used up; lend it with `refRange` to keep the
   * rest.
   *
   * @example
   * from([7, 8]).first(); // => 7
   * from([]).first(); // => undefined
   *
   * @needs Any source.
   * @cost That of reading one element.
   */
  first<S extends Source>(this: S): ElementType<S> | undefined;

  /**
   * The elements of the source that `fn` returns for each element. A string gives its code points.
   * A result that lacks a capability in use is a `TypeError` when it is reached, as is an iterator reached twice.
   *
   * @example
   * from([1, 2]).flatMap((x) => [x, x * 10]).toArray(); // => [1, 10, 2, 20]
   *
   * @needs Any source.
   * @keeps `forward` and `bidirectional` if the results of `fn` have them too; `infinite`.
   * @cost O(1) to build and for each element; one call of `fn` for each element of the source that is reached.
   * @deprecated This splits a string into its characters, where an array's `flatMap` keeps it whole. Return `[text]` to keep it, or `[...text]` to split it.
   */
  flatMap<S, Inner extends Source = Source, Called = true, Wanted = unknown, Seen = true, Fn = unknown>(
    this: Advised<S, Seen, AnnotateResult>,
    fn: Fn & ((element: ElementType<S>) => Guided<Inner, Wanted, Called>),
    ...none: IfItSplits<Fn, ElementType<S>>
  ): Pipeline<
    Wanting<ElementType<Inner>, Wanted, Called>,
    AfterAll<"flatMap", [S, Inner]>,
    Notes<"flatMap", S, Called, AfterAll<"flatMap", [S, Inner]>>
  >;
  /**
   * The elements of the source that `fn` returns for each element. A string gives its code points.
   * A result that lacks a capability in use is a `TypeError` when it is reached, as is an iterator reached twice.
   *
   * @example
   * from([1, 2]).flatMap((x) => [x, x * 10]).toArray(); // => [1, 10, 2, 20]
   *
   * @needs Any source.
   * @keeps `forward` and `bidirectional` if the results of `fn` have them too; `infinite`.
   * @cost O(1) to build and for each element; one call of `fn` for each element of the source that is reached.
   */
  flatMap<S, Inner extends Source = Source, Called = true, Wanted = unknown, Seen = true>(
    this: Advised<S, Seen, AnnotateResult>,
    fn: (element: NoInfer<ElementType<S>>) => Guided<Inner, Wanted, Called>,
  ): Pipeline<
    Wanting<ElementType<Inner>, Wanted, Called>,
    AfterAll<"flatMap", [S, Inner]>,
    Notes<"flatMap", S, Called, AfterAll<"flatMap", [S, Inner]>>
  >;

  /**
   * It counts runs of neighbours: for groups by a key, use `groupBy` or `countBy`. It gives `[element, count]` for each
   * run of equal neighbours. The element is the first of its run.
   *
   * @example
   * from("aab").group().toArray(); // => [["a", 2], ["b", 1]]
   *
   * @needs Any source.
   * @keeps `forward` and `infinite`.
   * @cost O(1) to build; one call of `equals` for each pair of neighbours that is reached.
   */
  group<S extends Source, Called = true>(
    this: S,
    equals?: (previous: ElementType<S>, next: ElementType<S>) => unknown,
  ): Pipeline<[element: ElementType<S>, count: number], After<"group", CapabilitiesOf<S>>, Notes<"group", S, Called>>;

  /**
   * The elements with `separator` between each and the next. It is one element, even if it is an array or a string;
   * `joiner` puts a run of elements between ranges, and `text` makes a string.
   *
   * @example
   * from([1, 2, 3]).intersperse(0).toArray(); // => [1, 0, 2, 0, 3]
   *
   * @needs Any source.
   * @keeps Every capability but `assignable`.
   * @cost O(1) to build and for each element.
   */
  intersperse<S extends Source, V, Called = true>(
    this: S,
    separator: V,
  ): Pipeline<ElementType<S> | V, After<"intersperse", CapabilitiesOf<S>>, Notes<"intersperse", S, Called>>;

  /**
   * Whether two sources have as many elements as each other. Two infinite ones do.
   *
   * @example
   * from([1, 2]).isSameLength("ab"); // => true
   *
   * @needs Any sources.
   * @cost O(1) if both have `length` or either is infinite; otherwise as many steps as the shorter has elements.
   */
  isSameLength<S extends Source, S2 extends Source>(this: S, other: S2): boolean;

  /**
   * `fn` of each element, worked out when it is read. Elements that are skipped cost no call, and reading
   * `front` or `back` again costs none, unless that element has been replaced since. `opIndex` and each new pass call
   * `fn` afresh.
   *
   * @example
   * from([1, 2, 3]).map((x) => x * 10).toArray(); // => [10, 20, 30]
   *
   * @needs Any source.
   * @keeps Every capability but `assignable`.
   * @cost O(1) to build; one call of `fn` for each element read.
   */
  map<T, C extends Capability = NoReceiver, U = unknown, Why = AnnotateResult>(
    this: Branded<RangeBrand<T, C, Why>>,
    fn: (element: T) => U,
  ): Pipeline<U, After<"map", C>, NotesAfter<"map", C, Why, Settled<Why>>>;

  /**
   * It keeps the elements of a source, not the results of a function as lodash's does. It makes any source forward, by
   * keeping each element for as long as a copy can still reach it. Each element is read from `source` once. Consumers
   * leave `source` open for the next pass; `Symbol.dispose` on the result closes it.
   *
   * @example
   * const r = from([1, 2].values()).memoize();
   * [r.toArray(), r.toArray()]; // => [[1, 2], [1, 2]]
   *
   * @needs Any source.
   * @keeps `length` and `infinite`. It adds `forward`.
   * @cost O(1) to build and for each element; memory for the elements between the first copy and the last.
   */
  memoize<S extends Source, Called = true>(
    this: S,
  ): Pipeline<ElementType<S>, After<"memoize", CapabilitiesOf<S>>, Notes<"memoize", S, Called>>;

  /**
   * What is left of each source after the prefix that they share. The comparing is done at once.
   *
   * @example
   * const [a, b] = from([1, 2, 3]).mismatch([1, 5]);
   * toArray(a); // => [2, 3]
   * toArray(b); // => [5]
   *
   * @needs Any sources. On two infinite ones it returns only if they differ.
   * @keeps Each result keeps every capability of its source.
   * @cost One comparison for each pair up to the first that differs.
   */
  mismatch<S extends Source, S2 extends Source, Called = true>(
    this: S,
    other: S2,
    equals?: (a: ElementType<S>, b: ElementType<S2>) => unknown,
  ): [
    Pipeline<ElementType<S>, DropRule<CapabilitiesOf<S>>, Notes<"mismatch", S, Called>>,
    Pipeline<ElementType<S2>, DropRule<CapabilitiesOf<S2>>, Notes<"mismatch", S2, Called>>,
  ];

  /**
   * The elements, then as many of `value` as bring them up to `width`.
   *
   * @example
   * from([1, 2]).padRight(0, 4).toArray(); // => [1, 2, 0, 0]
   *
   * @needs Any source.
   * @keeps Every capability but `assignable`; `bidirectional` only with `length`.
   * @cost O(1) to build and for each element.
   */
  padRight<S extends Source, V, Called = true>(
    this: S,
    value: V,
    width: number,
  ): Pipeline<ElementType<S> | V, After<"padRight", CapabilitiesOf<S>>, Notes<"padRight", S, Called>>;

  /**
   * `[previous, next]` for each two neighbours, so one fewer than there are elements. Each read makes a new tuple, and
   * a pass reads each element once.
   *
   * @example
   * from([1, 4, 9]).pairwise().toArray(); // => [[1, 4], [4, 9]]
   * from([1, 4, 9]).pairwise().map(([a, b]) => b - a).toArray(); // => [3, 5]
   *
   * @needs Any source.
   * @keeps Every capability but `assignable`.
   * @cost O(1) to build and for each pair.
   */
  pairwise<S extends Source, Called = true>(
    this: S,
  ): Pipeline<
    [previous: ElementType<S>, next: ElementType<S>],
    After<"pairwise", CapabilitiesOf<S>>,
    Notes<"pairwise", S, Called>
  >;

  /**
   * Advances `range` itself past `count` elements. Too short a range is a `RangeError`, which leaves it unmoved
   * if it has `length`, and otherwise empty.
   *
   * @example
   * const r = from([1, 2, 3]);
   * r.popFrontExactly(2);
   * r.front; // => 3
   *
   * @needs A range, not an array or a string.
   * @cost O(1) for one of our ranges with `randomAccess` or `slicing`; otherwise O(count).
   */
  popFrontExactly(this: InputRangeLike<unknown>, count: number): void;

  /**
   * Advances `range` itself past `count` elements, or past all of them if it has fewer, and returns how many.
   *
   * @example
   * const r = from([1, 2, 3]);
   * r.popFrontN(2); // => 2
   * r.popFrontN(2); // => 1
   *
   * @needs A range, not an array or a string.
   * @cost O(1) for one of our ranges with `randomAccess` or `slicing`; otherwise O(count).
   */
  popFrontN(this: InputRangeLike<unknown>, count: number): number;

  /**
   * Not lodash's `range`: for numbers from 0 to n, use `iota`. This is a range over any source, to step by hand. Other
   * functions take sources directly and do not need this.
   *
   * @example
   * const r = from([1, 2, 3]).range();
   * r.popFront();
   * r.front; // => 2
   *
   * @needs Any source.
   * @keeps Every capability.
   * @cost O(1).
   */
  range<S extends Source, Called = true>(
    this: S,
  ): Pipeline<ElementType<S>, CapabilitiesOf<S>, Notes<"range", S, Called>>;

  /**
   * Lends a range: whatever consumes the result advances `source`, and never closes it. The result can be passed
   * any number of times, and each use goes on from where the last one stopped.
   *
   * @example
   * const r = from([1, 2, 3, 4].values()).refRange();
   * r.take(2).toArray(); // => [1, 2]
   * r.take(2).toArray(); // => [3, 4]
   *
   * @needs Any source. An array, a string or a container is not changed: the result holds the position.
   * @keeps `length`, `assignable` and `infinite`.
   * @cost O(1) to build and for each element.
   */
  refRange<S extends Source, Called = true>(
    this: S,
  ): Pipeline<ElementType<S>, After<"refRange", CapabilitiesOf<S>>, Notes<"refRange", S, Called>>;

  /**
   * The same elements with only the capabilities named, in the type and at run time. One that is left without what it
   * comes with is dropped too, so `"bidirectional"` needs `"forward"` beside it. With none, the result is a single pass.
   *
   * @example
   * from([1, 2]).restrict("forward", "length").capabilitiesOf(); // => ["forward", "length"]
   *
   * @needs Any source.
   * @keeps The capabilities named, where the source has them.
   * @cost O(1) to build and for each element.
   */
  restrict<S extends Source, Kept extends Capability[], Called = true>(
    this: S,
    ...capabilities: Kept
  ): Pipeline<
    ElementType<S>,
    AfterAll<"restrict", [S], [Supported<Listed<Kept>>]>,
    Notes<"restrict", S, Called, AfterAll<"restrict", [S], [Supported<Listed<Kept>>]>>
  >;

  /**
   * One element from each source in turn, passing over those that have ended, until all have.
   *
   * @example
   * from([1, 2, 3]).roundRobin([10], [20, 30]).toArray(); // => [1, 10, 20, 2, 30, 3]
   *
   * @needs Any sources.
   * @keeps `forward` and `length` if all the sources have them, and `assignable` if their element types are also the same. It is `infinite` if any source is.
   * @cost O(1) for each element, and one more step for each source. `length` and `save` are O(k) in the number of sources.
   */
  roundRobin<Self extends Source, S extends Source[], Called = true>(
    this: Self,
    ...others: S
  ): Pipeline<
    ElementTypes<[Self, ...S]>[number],
    AfterAll<"roundRobin", [Self, ...S]>,
    Notes<"roundRobin", Self, Called, AfterAll<"roundRobin", [Self, ...S]>>
  >;

  /**
   * The elements from `lo` up to but not including `hi`, with the bounds of an array's `slice`: a negative one counts
   * from the end, and one that is out of range stands for the nearer end. It is a lazy view, not a copy. On an infinite
   * range, a bound that is negative or `Infinity` is a `RangeError`.
   *
   * @example
   * from([1, 2, 3, 4]).slice(1, -1).toArray(); // => [2, 3]
   * from("a😀b").slice(-2).text(); // => "😀b"
   *
   * @needs Any source.
   * @keeps Every capability, but `assignable` only with `length` or `infinite`. With `hi`, an infinite source gives `length`.
   * @cost O(1) with `randomAccess` or `slicing`; otherwise O(lo), when the result is first read. Without `length`, a negative bound holds that many elements, and a negative `lo` reads the whole source.
   */
  slice<S extends Source, End extends [hi?: number | undefined] = [], Called = true>(
    this: S,
    lo?: number,
    ...[hi]: End
  ): Pipeline<
    ElementType<S>,
    After<SliceName<End>, CapabilitiesOf<S>>,
    Notes<"slice", S, Called, After<SliceName<End>, CapabilitiesOf<S>>>
  >;

  /**
   * Windows of `size` elements, each starting `step` after the one before. The last may be shorter, if it has an
   * element that no other window has; `{ partial: false }` leaves it out. The windows are like the chunks of `chunks`.
   *
   * @example
   * from([1, 2, 3, 4]).slide(3).map(toArray).toArray(); // => [[1, 2, 3], [2, 3, 4]]
   * from([1, 2, 3, 4]).slide(3, 2).map(toArray).toArray(); // => [[1, 2, 3], [3, 4]]
   * from([1, 2, 3, 4]).slide(3, 2, { partial: false }).map(toArray).toArray(); // => [[1, 2, 3]]
   *
   * @needs Any source. Where `step` is left out, the options may take its place.
   * @keeps `forward`, `length`, `randomAccess`, `slicing` and `infinite`; `bidirectional` with `randomAccess` or `slicing`.
   * @cost O(1) to build; for each window, O(1) with `randomAccess` or `slicing`, and otherwise O(size + step).
   */
  slide<S extends Source, Called = true>(
    this: S,
    size: number,
    step?: number | { readonly partial?: boolean | undefined },
    options?: { readonly partial?: boolean | undefined },
  ): Pipeline<
    Range<ElementType<S>, After<"window", CapabilitiesOf<S>>>,
    After<"slide", CapabilitiesOf<S>>,
    Notes<"slide", S, Called>
  >;

  /**
   * The fields between separators, empty ones included. An empty source has no fields.
   *
   * A function is a predicate, a string is a subrange of text (see `canFind`), and anything else is one element; `by` says
   * otherwise. A subrange must not be empty. The fields are like the groups of `chunkBy`, so
   * a field of a single pass throws once the outer range has moved on.
   *
   * @example
   * from([1, 0, 0, 2]).splitter(0).map(toArray).toArray(); // => [[1], [], [2]]
   * from("a, b").splitter(", ").map(toArray).toArray(); // => [["a"], ["b"]]
   * from([1, 0, 0, 2]).splitter([0, 0], { by: "subrange" }).map(toArray).toArray(); // => [[1], [2]]
   * from([1, -1, 2]).splitter((x) => x < 0).map(toArray).toArray(); // => [[1], [2]]
   *
   * @needs Any source. A subrange needs `forward`, and must be finite.
   * @keeps `forward` and `infinite`.
   * @cost O(1) to build; one test for each element. A subrange of m elements takes O(n + m) in all, and reads up to m ahead.
   */
  splitter<S extends Source, By extends "element" | "subrange" | "predicate" = "element" | "predicate", Called = true>(
    this: S,
    separator: Separators<ElementType<S>>[By],
    options?: { readonly by: By },
  ): Pipeline<
    Range<ElementType<S>, After<"run", CapabilitiesOf<S>>>,
    After<"splitter", CapabilitiesOf<S>>,
    Notes<"splitter", S, Called>
  >;

  /**
   * Whether the source begins with the elements of `needle`, or, if that is a function, with an element that
   * passes it. `needle` is always a run, so one element goes in an array: `startsWith(words, ["the"])`.
   *
   * @example
   * from("hello").startsWith("he"); // => true
   * from([1, 2, 3]).startsWith([1, 3]); // => false
   * from([1, 2, 3]).startsWith((x) => x > 0); // => true
   *
   * @needs Any sources. If both are infinite it returns only if they differ.
   * @cost At most one comparison for each element of `needle`.
   */
  startsWith<S extends Source>(
    this: S,
    needle: Source<ElementType<S>> | ((element: ElementType<S>) => unknown),
    equals?: (element: ElementType<S>, wanted: ElementType<S>) => unknown,
  ): boolean;

  /**
   * The first element, and every `step`th after it.
   *
   * @example
   * from([1, 2, 3, 4, 5, 6]).stride(2).toArray(); // => [1, 3, 5]
   * from(iota(12)).stride(5).back; // => 10
   *
   * @needs Any source.
   * @keeps Every capability; `bidirectional` only with `length`.
   * @cost O(1) for each element with `randomAccess` or `slicing`; otherwise O(step).
   */
  stride<S extends Source, Called = true>(
    this: S,
    step: number,
  ): Pipeline<ElementType<S>, After<"stride", CapabilitiesOf<S>>, Notes<"stride", S, Called>>;

  /**
   * The source without the leading elements that equal `needle`, or pass it if it is a function. They are dropped
   * at once, which keeps random access; `dropWhile` is the lazy form.
   *
   * @example
   * from([0, 0, 1, 0]).stripLeft(0).toArray(); // => [1, 0]
   *
   * @needs Any source. On an infinite one it returns only if some element stays.
   * @keeps Every capability.
   * @cost One test for each element dropped, and one more.
   */
  stripLeft<S extends Source, Called = true>(
    this: S,
    needle: ElementType<S> | ((element: ElementType<S>) => unknown),
  ): Pipeline<ElementType<S>, DropRule<CapabilitiesOf<S>>, Notes<"stripLeft", S, Called>>;

  /**
   * The source with each match of `needle` replaced. `needle` is read as by `canFind`. An element is replaced by one
   * element, and a subrange by a source of any length; those two are read at once, and the subrange must not be
   * empty. Matches are taken from the left, do not overlap, and are not looked for in the replacement.
   *
   * @example
   * from([1, 0, 2]).substitute(0, 9).toArray(); // => [1, 9, 2]
   * from([1, 2, 3]).substitute([1, 2], [0], { by: "subrange" }).toArray(); // => [0, 3]
   * from("a cat").substitute("cat", "mouse").text(); // => "a mouse"
   *
   * @needs Any source. Text that has a `length` needs `by` for a subrange.
   * @keeps `forward` and `infinite`. Unless by subrange, also `length`, `randomAccess` and `slicing`, and `bidirectional` with `length`.
   * @cost One test for each element. A subrange of m elements takes O(n + m) in all, and holds up to m.
   */
  substitute<
    S extends Source,
    By extends "element" | "subrange" | "predicate" = "element" | "predicate",
    Called = true,
  >(
    this: S,
    needle: Needles<ElementType<S>>[By],
    replacement: Replacements<ElementType<S>>[By],
    options?: { readonly by: By },
  ): Pipeline<
    ElementType<S>,
    AfterAll<"substitute", [S], [NeedleAllows<By>]>,
    Notes<"substitute", S, Called, AfterAll<"substitute", [S], [NeedleAllows<By>]>>
  >;

  /**
   * The first `count` elements, or all of them if there are fewer. The one after them is never pulled. `Infinity` takes
   * all of a source that is not infinite.
   *
   * @example
   * from([1, 2, 3]).take(2).toArray(); // => [1, 2]
   *
   * @needs Any source.
   * @keeps `forward`, `length`, `randomAccess`, `slicing` and `assignable`; `bidirectional` with `randomAccess`. An infinite source gives `length`.
   * @cost O(1) to build and for each element.
   */
  take<S extends Source, Called = true>(
    this: S,
    count: number,
  ): Pipeline<ElementType<S>, After<"take", CapabilitiesOf<S>>, Notes<"take", S, Called>>;

  /**
   * The first `count` elements, with `count` as their length. Too short a source is a `RangeError`: at once if it has
   * `length`, and otherwise when the first missing element is reached.
   *
   * @example
   * from("abc").takeExactly(2).length; // => 2
   *
   * @needs Any source.
   * @keeps The same as `take`. It has `length`.
   * @cost O(1) to build and for each element.
   */
  takeExactly<S extends Source, Called = true>(
    this: S,
    count: number,
  ): Pipeline<ElementType<S>, After<"takeExactly", CapabilitiesOf<S>>, Notes<"takeExactly", S, Called>>;

  /**
   * An empty range with the source's element type. Nothing is pulled.
   *
   * @example
   * from([1, 2]).takeNone().toArray(); // => []
   *
   * @needs Any source.
   * @keeps The same as `take`. It has `length`.
   * @cost O(1).
   */
  takeNone<S extends Source, Called = true>(
    this: S,
  ): Pipeline<ElementType<S>, After<"takeNone", CapabilitiesOf<S>>, Notes<"takeNone", S, Called>>;

  /**
   * The first element, or none if the source is empty. To offer random access, it looks for the first element of a
   * forward source when it is built. A single pass is not pulled until the result, or its `length`, is read.
   *
   * @example
   * from("abc").takeOne().opIndex(0); // => "a"
   * from([]).takeOne().length; // => 0
   *
   * @needs Any source.
   * @keeps `assignable`. It has `length`; a `forward` source also gives `forward`, `bidirectional`, `randomAccess` and `slicing`.
   * @cost That of finding the first element.
   */
  takeOne<S extends Source, Called = true>(
    this: S,
  ): Pipeline<ElementType<S>, After<"takeOne", CapabilitiesOf<S>>, Notes<"takeOne", S, Called>>;

  /**
   * The elements before the first that fails `test`. A type guard narrows the element type.
   *
   * @example
   * from([1, 2, 7, 3]).takeWhile((x) => x < 5).toArray(); // => [1, 2]
   *
   * @needs Any source.
   * @keeps `forward` and `assignable`.
   * @cost O(1) to build; one call of `test` for each element that is reached.
   */
  takeWhile<S extends Source, F extends (element: ElementType<S>) => unknown, Called = true>(
    this: S,
    test: F,
  ): Pipeline<Narrowed<ElementType<S>, F>, After<"takeWhile", CapabilitiesOf<S>>, Notes<"takeWhile", S, Called>>;

  /**
   * It is `tap`, and does not split an iterator in two: for that, use `memoize`. It gives the same elements, each also
   * put into `target` once, when it is first read or else when it is popped. The result is a single pass, since a second
   * would repeat the side effects.
   *
   * @example
   * const seen = appender<number>();
   * from([1, 2, 3]).tee(seen).take(2).toArray(); // => [1, 2]
   * seen.data; // => [1, 2]
   *
   * @needs Any source, and a function or another output range.
   * @keeps `length`, `assignable` and `infinite`.
   * @cost O(1) to build; one `put` for each element that passes.
   */
  tee<S extends Source, Held = ElementType<S>, Called = true>(
    this: S,
    target: OutputRange<ElementType<S>, Held>,
  ): Pipeline<ElementType<S>, After<"tee", CapabilitiesOf<S>>, Notes<"tee", S, Called>>;

  /**
   * Unlike lodash's, it drops only repeats that are next to each other: `distinct` drops them all. It gives the first
   * element of each run of equal neighbours, and the same one from either end.
   *
   * @example
   * from([1, 1, 2, 1]).uniq().toArray(); // => [1, 2, 1]
   *
   * @needs Any source.
   * @keeps `forward`, `bidirectional` and `infinite`.
   * @cost O(1) to build; one call of `equals` for each pair of neighbours that is reached.
   */
  uniq<S extends Source, Called = true>(
    this: S,
    equals?: (previous: ElementType<S>, next: ElementType<S>) => unknown,
  ): Pipeline<ElementType<S>, After<"uniq", CapabilitiesOf<S>>, Notes<"uniq", S, Called>>;

  /**
   * The elements before the first that passes `test`; with `{ inclusive: true }`, that one too.
   *
   * @example
   * from([1, 2, 7, 3]).until((x) => x > 5).toArray(); // => [1, 2]
   * from([1, 2, 7, 3]).until((x) => x > 5, { inclusive: true }).toArray(); // => [1, 2, 7]
   *
   * @needs Any source.
   * @keeps `forward` and `assignable`.
   * @cost O(1) to build; one call of `test` for each element that is reached.
   */
  until<S extends Source, Called = true>(
    this: S,
    test: (element: ElementType<S>) => unknown,
    options?: { readonly inclusive?: boolean | undefined },
  ): Pipeline<ElementType<S>, After<"until", CapabilitiesOf<S>>, Notes<"until", S, Called>>;

  /**
   * Tuples of one element from each source, to the end of the shortest; empty if there is no source. Each read makes
   * a new tuple, and writing a whole tuple writes to every source.
   *
   * @example
   * from([1, 2, 3]).zip("ab").toArray(); // => [[1, "a"], [2, "b"]]
   * from([1, 2]).zip([7, 8, 9]).back; // => [2, 8]
   *
   * @needs Any sources.
   * @keeps What all the sources have; `bidirectional` only with `length`. An infinite source does not stand in the way of `length`, nor, if it has `randomAccess`, of that.
   * @cost O(k) for each element, in the number of sources. Without `randomAccess` or `slicing`, the first use of the back drops the surplus of the longer sources.
   */
  zip<Self extends Source, S extends Source[], Called = true>(
    this: Self,
    ...others: S
  ): Pipeline<
    ElementTypes<[Self, ...S]>,
    AfterAll<"zip", [Self, ...S]>,
    Notes<"zip", Self, Called, AfterAll<"zip", [Self, ...S]>>
  >;

  /**
   * As `zip`, to the end of the longest source. One that has ended gives `undefined`.
   *
   * @example
   * from([1, 2]).zipLongest("a").toArray(); // => [[1, "a"], [2, undefined]]
   *
   * @needs Any sources.
   * @keeps What all the sources have but `assignable`; `bidirectional` only with `length`. It is `infinite` if any source is.
   * @cost O(k) for each element, in the number of sources.
   */
  zipLongest<Self extends Source, S extends Source[], Called = true>(
    this: Self,
    ...others: S
  ): Pipeline<
    ElementTypes<[Self, ...S], undefined>,
    AfterAll<"zipLongest", [Self, ...S]>,
    Notes<"zipLongest", Self, Called, AfterAll<"zipLongest", [Self, ...S]>>
  >;

  /**
   * As `zip`, for sources of the same length. A difference is a `RangeError`: at once if their lengths show it, and
   * otherwise when the first of them ends.
   *
   * @example
   * from([1, 2]).zipStrict("ab").toArray(); // => [[1, "a"], [2, "b"]]
   *
   * @needs Any sources.
   * @keeps The same as `zip`.
   * @cost O(k) for each element, in the number of sources.
   */
  zipStrict<Self extends Source, S extends Source[], Called = true>(
    this: Self,
    ...others: S
  ): Pipeline<
    ElementTypes<[Self, ...S]>,
    AfterAll<"zipStrict", [Self, ...S]>,
    Notes<"zipStrict", Self, Called, AfterAll<"zipStrict", [Self, ...S]>>
  >;
}

/** The methods of every pipeline that ends. */
export interface FiniteMethods {
  /**
   * Every way to pick `size` of the elements, as fresh arrays, in dictionary order of their places. Equal elements are
   * told apart by their places. Reading a `length` over 2^53 - 1 is a `RangeError`.
   *
   * @example
   * from([1, 2, 3]).combinations(2).toArray(); // => [[1, 2], [1, 3], [2, 3]]
   * from(iota(52)).combinations(5).length; // => 2598960
   *
   * @needs A finite source. Unless it is a plain view of an array or an `iota`, all of it is read when the result is first used.
   * @keeps `forward`. It has `length`.
   * @cost O(size) for each combination.
   */
  combinations<S extends FiniteSource, Called = true>(
    this: S,
    size: number,
  ): Pipeline<ElementType<S>[], After<"combinations", CapabilitiesOf<S>>, Notes<"combinations", S, Called>>;

  /**
   * How many matches there are, or how many elements if `needle` is left out. It is read as by `canFind`. Matches
   * of a subrange do not overlap, and an empty one is a `RangeError`.
   *
   * @example
   * from([1, 2, 1]).count(1); // => 2
   * from([1, 2, 1]).count((x) => x > 1); // => 1
   * from("aaaaa").count("aa"); // => 2
   *
   * @needs A finite source.
   * @cost One pass: O(n + m) for a subrange of m elements.
   */
  count<S extends FiniteSource, By extends "element" | "subrange" | "predicate" = "element" | "predicate">(
    this: S,
    ...search: [needle?: Needles<ElementType<S>>[By], options?: { readonly by: By }]
  ): number;

  /**
   * How many elements have each key, in order of first appearance. Without `key`, each element is its own. Keys are
   * compared by SameValueZero.
   *
   * @example
   * [...from("hello").countBy()]; // => [["h", 1], ["e", 1], ["l", 2], ["o", 1]]
   * from([1, 2, 3]).countBy((x) => x % 2 === 0).get(false); // => 2
   *
   * @needs A finite source.
   * @cost O(n), and memory for each key; one call of `key` for each element.
   */
  countBy<S extends FiniteSource, K = ElementType<S>, Zero extends 0 = 0>(
    this: S,
    key?: (element: ElementType<S>) => K,
  ): Map<Uninferred<K, Zero>, number>;

  /**
   * Calls `fn` on each element, in order. What it returns is ignored; to stop early, use `for...of` or `until`.
   *
   * @example
   * const seen: number[] = [];
   * from([1, 2]).each((x) => seen.push(x));
   * seen; // => [1, 2]
   *
   * @needs A finite source.
   * @cost O(n).
   */
  each<S extends FiniteSource>(this: S, fn: (element: ElementType<S>) => unknown): void;

  /**
   * Calls `fn` on each element, in order. What it returns is ignored; to stop early, use `for...of` or `until`.
   *
   * @example
   * const seen: number[] = [];
   * from([1, 2]).forEach((x) => seen.push(x));
   * seen; // => [1, 2]
   *
   * @needs A finite source.
   * @cost O(n).
   */
  forEach<S extends FiniteSource>(this: S, fn: (element: ElementType<S>) => unknown): void;

  /**
   * `minElement` and `maxElement` in one pass. An empty source is a `RangeError`.
   *
   * @example
   * from([3, 9, 1]).extrema(); // => [1, 9]
   *
   * @needs A finite source.
   * @cost Fewer than 3n / 2 comparisons.
   */
  extrema<S extends FiniteSource>(this: S, ...[compare]: ComparatorFor<S>): [min: ElementType<S>, max: ElementType<S>];

  /**
   * Combines the elements from the left, starting with `seed`.
   *
   * @example
   * from([1, 2, 3]).fold((text, x) => text + x, ">"); // => ">123"
   *
   * @needs A finite source.
   * @cost O(n).
   */
  fold<S, A = unknown, Seen = true>(
    this: Advised<S, Seen, AnnotateSeed>,
    fn: (total: A, element: ElementType<S>) => A,
    seed: A,
  ): A;

  /**
   * The elements by their key: a `Map` of arrays, in order of first appearance. Keys are compared by SameValueZero, so
   * two objects or arrays are one key only if they are the same one.
   *
   * @example
   * from(["ant", "bee", "ape"]).groupBy((word) => word[0]).get("a"); // => ["ant", "ape"]
   *
   * @needs A finite source.
   * @cost O(n) time and memory; one call of `key` for each element.
   */
  groupBy<S extends FiniteSource, K>(this: S, key: (element: ElementType<S>) => K): Map<K, ElementType<S>[]>;

  /**
   * Whether two sources have the same elements, each as many times, in any order. `equals` must be an equivalence.
   *
   * @example
   * from("listen").isPermutation("silent"); // => true
   * from([1, 1, 2]).isPermutation([1, 2, 2]); // => false
   *
   * @needs Finite sources.
   * @cost O(n) time and memory; with `equals`, at most n(n + 1) / 2 comparisons.
   */
  isPermutation<S extends FiniteSource, S2 extends FiniteSource>(
    this: S,
    other: S2,
    equals?: (a: ElementType<S>, b: ElementType<S2>) => unknown,
  ): boolean;

  /**
   * Whether no element comes before the one ahead of it. It stops at the first that does.
   *
   * @example
   * from([1, 2, 2, NaN]).isSorted(); // => true
   * from([1, 2]).isSorted((a, b) => b - a); // => false
   *
   * @needs A finite source.
   * @cost At most n - 1 comparisons.
   */
  isSorted<S extends FiniteSource>(this: S, ...[compare]: ComparatorFor<S>): boolean;

  /**
   * The `count` greatest elements in a new array, greatest first; all of them if there are fewer. Ties stay in the
   * source's order, and the source is not changed. By default `NaN` is the greatest.
   *
   * @example
   * from([3, 9, 1, 7]).largest(2); // => [9, 7]
   * from(["a", "ccc", "bb"]).largest(1, ascending((word) => word.length)); // => ["ccc"]
   *
   * @needs A finite source.
   * @cost One pass, with O(n log count) comparisons and O(count) memory.
   */
  largest<S extends FiniteSource>(this: S, count: number, ...[compare]: ComparatorFor<S>): ElementType<S>[];

  /**
   * The last element, or `undefined` if there is none.
   *
   * @example
   * from([7, 8]).last(); // => 8
   * from(new Set([7, 8])).last(); // => 8
   *
   * @needs A finite source.
   * @cost With `bidirectional`, that of reading one element. Otherwise, and over a `joiner` or a `flatMap`, one pass.
   */
  last<S extends FiniteSource>(this: S): ElementType<S> | undefined;

  /**
   * The fewest insertions, removals and substitutions of one element that turn `source` into `other`.
   *
   * @example
   * from("kitten").levenshteinDistance("sitting"); // => 3
   *
   * @needs Finite sources.
   * @cost n × m comparisons, and O(m) memory for the m elements of `other`. Each source is read once.
   */
  levenshteinDistance<S extends FiniteSource, S2 extends FiniteSource>(
    this: S,
    other: S2,
    equals?: (a: ElementType<S>, b: ElementType<S2>) => unknown,
  ): number;

  /**
   * The indexes of the elements in stable sorted order, in a new array. The source is not changed, and `indexed` gives
   * a sorted view of it.
   *
   * @example
   * from([30, 10, 20]).makeIndex(); // => [1, 2, 0]
   *
   * @needs A finite source.
   * @cost O(n log n) comparisons and O(n) memory.
   */
  makeIndex<S extends FiniteSource>(this: S, ...[compare]: ComparatorFor<S>): number[];

  /**
   * The first element with the greatest key, or `undefined` if there is none. `NaN` orders last, so it is the greatest,
   * as in `Math.max`.
   *
   * @example
   * from(["a", "ccc", "bbb"]).maxBy((word) => word.length); // => "ccc"
   *
   * @needs A finite source. The keys are all numbers, all strings or all dates.
   * @cost One call of `key` for each element.
   */
  maxBy<S extends FiniteSource>(this: S, key: OrderedKey<ElementType<S>>): ElementType<S> | undefined;

  /**
   * `maxElement`, and how many elements compare equal to it. An empty source is a `RangeError`.
   *
   * @example
   * from([3, 1, 1]).maxCount(); // => [3, 1]
   *
   * @needs A finite source.
   * @cost n - 1 comparisons.
   */
  maxCount<S extends FiniteSource>(this: S, ...[compare]: ComparatorFor<S>): [element: ElementType<S>, count: number];

  /**
   * The greatest element, or the first of several. `NaN` orders last, so it is the greatest wherever it sits, as
   * in `Math.max`. An empty source is a `RangeError`.
   *
   * @example
   * from([3, 9, 1]).maxElement(); // => 9
   *
   * @needs A finite source.
   * @cost n - 1 comparisons.
   */
  maxElement<S extends FiniteSource>(this: S, ...[compare]: ComparatorFor<S>): ElementType<S>;

  /**
   * The index of `maxElement`, or -1 for an empty source.
   *
   * @example
   * from([3, 9, 9]).maxIndex(); // => 1
   *
   * @needs A finite source.
   * @cost n - 1 comparisons.
   */
  maxIndex<S extends FiniteSource>(this: S, ...[compare]: ComparatorFor<S>): number;

  /**
   * The first element with the least key, or `undefined` if there is none. `NaN` orders last.
   *
   * @example
   * from(["ccc", "a", "b"]).minBy((word) => word.length); // => "a"
   *
   * @needs A finite source. The keys are all numbers, all strings or all dates.
   * @cost One call of `key` for each element.
   */
  minBy<S extends FiniteSource>(this: S, key: OrderedKey<ElementType<S>>): ElementType<S> | undefined;

  /**
   * `minElement`, and how many elements compare equal to it. An empty source is a `RangeError`.
   *
   * @example
   * from([3, 1, 1]).minCount(); // => [1, 2]
   *
   * @needs A finite source.
   * @cost n - 1 comparisons.
   */
  minCount<S extends FiniteSource>(this: S, ...[compare]: ComparatorFor<S>): [element: ElementType<S>, count: number];

  /**
   * The least element, or the first of several. `NaN` orders last, so it is the least only if there is nothing
   * else. An empty source is a `RangeError`.
   *
   * @example
   * from([3, NaN, 1]).minElement(); // => 1
   * from(["ccc", "a"]).minElement((a, b) => a.length - b.length); // => "a"
   *
   * @needs A finite source.
   * @cost n - 1 comparisons.
   */
  minElement<S extends FiniteSource>(this: S, ...[compare]: ComparatorFor<S>): ElementType<S>;

  /**
   * The index of `minElement`, or -1 for an empty source.
   *
   * @example
   * from([3, 1, 1]).minIndex(); // => 1
   *
   * @needs A finite source.
   * @cost n - 1 comparisons.
   */
  minIndex<S extends FiniteSource>(this: S, ...[compare]: ComparatorFor<S>): number;

  /**
   * The `count` least elements in a new array, least first; all of them if there are fewer. Ties stay in the source's
   * order, and the source is not changed.
   *
   * @example
   * from([3, 9, 1, 7]).smallest(2); // => [1, 3]
   *
   * @needs A finite source.
   * @cost One pass, with O(n log count) comparisons and O(count) memory.
   */
  smallest<S extends FiniteSource>(this: S, count: number, ...[compare]: ComparatorFor<S>): ElementType<S>[];

  /**
   * The elements as one string, with `separator` between them. Each is converted as by `Array.prototype.join`,
   * so `null` and `undefined` add nothing. A range among them counts as a string if it is text, and otherwise as an array.
   *
   * @example
   * from(retro("a😀")).text(); // => "😀a"
   * from([1, 2, 3]).text(", "); // => "1, 2, 3"
   *
   * @needs A finite source.
   * @cost O(n).
   */
  text<S extends FiniteSource>(this: S, separator?: string): string;

  /**
   * The elements in a new array.
   *
   * @example
   * from(new Set([1, 2])).toArray(); // => [1, 2]
   *
   * @needs A finite source.
   * @cost O(n).
   */
  toArray<S extends FiniteSource>(this: S): ElementType<S>[];

  /**
   * The elements that pass `test` and those that fail it, in two new arrays. A type guard narrows both. The source is
   * not changed.
   *
   * @example
   * from([1, 2, 3]).toPartitioned((x) => x % 2 === 1); // => [[1, 3], [2]]
   *
   * @needs A finite source.
   * @cost O(n) time and memory; one call of `test` for each element.
   */
  toPartitioned<S extends FiniteSource, F extends (element: ElementType<S>) => unknown>(
    this: S,
    test: F,
  ): [passed: Narrowed<ElementType<S>, F>[], failed: Failing<ElementType<S>, F>[]];

  /**
   * The elements in a new `Set`, in order of first appearance.
   *
   * @example
   * from([2, 1, 2]).toSet().size; // => 2
   *
   * @needs A finite source.
   * @cost O(n).
   */
  toSet<S extends FiniteSource>(this: S): Set<ElementType<S>>;

  /**
   * A sorted copy of the elements, made at once. The source is not changed. It is stable, and the default order is by
   * `<`, with `NaN` last, so numbers are not sorted as strings. The result is a range; `toArray` makes an array of it.
   *
   * @example
   * from(new Set([10, 9, 1])).toSorted().toArray(); // => [1, 9, 10]
   * from("hello").toSorted().contains("e"); // => true
   *
   * @needs A finite source.
   * @keeps It has all that an array has, but withholds `assignable` until `release()`.
   * @cost O(n log n) comparisons and O(n) memory.
   */
  toSorted<S extends FiniteSource, Called = true>(
    this: S,
    ...[compare]: ComparatorFor<S>
  ): SortedPipeline<
    ElementType<S>,
    ArrayCapability,
    Notes<"toSorted", S, Called, Exclude<ArrayCapability, "assignable">>
  >;
}

/** The methods that the types below pick from. */
export interface GatedMethods {
  /**
   * A lazy read-only array over the source, for code that wants `rows[i]`: a table component, a virtual list, lodash.
   * Nothing is copied, so each read of an index works that element out again. `Array.isArray`, the array methods that
   * only read and `JSON.stringify` work, and a write is a `TypeError`. It is a `Proxy`, which `structuredClone` and
   * `postMessage` refuse: give those `toArray`.
   *
   * @example
   * const squares = from(map(iota(1e9), (n) => n * n)).asArray();
   * [squares.length, squares[12], squares.slice(2, 5)]; // => [1e9, 144, [4, 9, 16]]
   *
   * @needs A finite source with `randomAccess`, of at most 2^32 - 1 elements.
   * @cost O(1) to build and for each element that is read.
   */
  asArray<S extends RandomAccessSource>(this: S): readonly ElementType<S>[];

  /**
   * Splits the source, by binary search, into the prefix for which `test` holds and the rest. `test` must hold for every
   * element before some place, and for none after it: write `x < value`, where `findIndex` takes `x >= value`. A test
   * that returns a number or a promise is a `TypeError`, and so is one that fails on the first element and holds on the last.
   *
   * @example
   * const rows = [{ day: "2026-11-30" }, { day: "2026-12-01" }, { day: "2026-12-09" }];
   * const [before, since] = from(rows).bisect((row) => row.day < "2026-12-01");
   * [before.length, since.front.day]; // => [1, "2026-12-01"]
   *
   * @needs A finite source with `randomAccess`.
   * @keeps Every capability, in both parts.
   * @cost O(log n) calls of `test`, at once.
   */
  bisect<S extends RandomAccessSource, Called = true>(
    this: S,
    test: (element: ElementType<S>) => unknown,
  ): [
    before: Pipeline<ElementType<S>, CapabilitiesOf<S>, Notes<"bisect", S, Called>>,
    rest: Pipeline<ElementType<S>, CapabilitiesOf<S>, Notes<"bisect", S, Called>>,
  ];

  /**
   * The lowest `bits` bits of each integer, as booleans, least significant first. A negative one is in two's complement.
   * For a typed array, `bits` is at most the width of its elements, and is that by default.
   *
   * @example
   * from([1, 2]).bitwise(2).toArray(); // => [true, false, false, true]
   * const flags = Uint8Array.of(0);
   * from(flags).bitwise(8).opIndexAssign(true, 3);
   * flags[0]; // => 8
   *
   * @needs Any source of safe integers or bigints.
   * @keeps Every capability; `bidirectional` only with `length`.
   * @cost O(1) to build and for each bit.
   */
  bitwise<S extends Source<number | bigint>, Called = true>(
    this: S,
    ...[bits]: BitsArgument<S>
  ): Pipeline<
    boolean,
    AfterAll<"bitwise", [S], [BitsAllow<ElementType<S>>]>,
    Notes<"bitwise", S, Called, AfterAll<"bitwise", [S], [BitsAllow<ElementType<S>>]>>
  >;

  /**
   * In place: it rotates two sources as if they were one, so that the elements of `back` come first and those of
   * `source` follow. It returns how many `back` has. The two must not overlap, except that `back` may be the end of
   * `source`.
   *
   * @example
   * const numbers = [1, 2, 3, 4, 5];
   * from(numbers).bringToFront(drop(numbers, 3)); // => 2
   * numbers; // => [4, 5, 1, 2, 3]
   *
   * @needs Two finite sources with `forward` and `assignable` that accept each other's elements.
   * @cost O(n + m) time and memory.
   */
  bringToFront<
    S extends AssignableForwardSource<WritableElement<S2>>,
    S2 extends AssignableForwardSource<WritableElement<S>>,
  >(
    this: S,
    back: InPlace<S2>,
  ): number;

  /**
   * The elements of `source` up to the first that differs from its counterpart in `other`. The comparing is done
   * at once, and the result is like the first of `findSplit`.
   *
   * @example
   * from("interval").commonPrefix("internet").text(); // => "inter"
   *
   * @needs `forward`, and any `other`. On two infinite ones it returns only if they differ.
   * @keeps Every capability of `source` but `infinite`, and gains `length`.
   * @cost One comparison for each pair up to the first that differs.
   */
  commonPrefix<S extends ForwardSource, S2 extends Source, Called = true>(
    this: S,
    other: S2,
    equals?: (a: ElementType<S>, b: ElementType<S2>) => unknown,
  ): Pipeline<
    ElementType<S>,
    After<"prefix", CapabilitiesOf<S>>,
    Notes<"commonPrefix", S, Called, After<"prefix", CapabilitiesOf<S>>>
  >;

  /**
   * In place, and not a clone: for a new array, use `toArray`. It writes the elements of `source` over the first ones of
   * `target`, and returns the rest of `target`. It reads them all before it writes any, so the two may overlap, through
   * any views. A target that is too short is a `RangeError`: before any write if it has `length`, and otherwise once it
   * is full.
   *
   * @example
   * const numbers = [1, 2, 3, 4, 5];
   * from(take(numbers, 3)).copy(drop(numbers, 1)).length; // => 1
   * numbers; // => [1, 1, 2, 3, 5]
   *
   * @needs A finite source, and an `assignable` target that accepts its elements.
   * @keeps Every capability of the target.
   * @cost O(n) time and memory.
   */
  copy<S extends FiniteSource<WritableElement<S2>>, S2 extends AssignableSource, Called = true>(
    this: S,
    target: InPlace<S2>,
  ): Pipeline<ElementType<S2>, CapabilitiesOf<S2>, Notes<"copy", S2, Called>>;

  /**
   * The elements over and over, for ever. It looks for a first element when it is built, and an empty source is a
   * `RangeError`. Each lap reads the source again, so callbacks underneath run again. An infinite source is unchanged.
   *
   * @example
   * from([1, 2]).cycle().take(5).toArray(); // => [1, 2, 1, 2, 1]
   *
   * @needs `forward` or `infinite`.
   * @keeps `forward`, `randomAccess`, `slicing` and `assignable`. It is `infinite`.
   * @cost O(1) for each element.
   */
  cycle<S extends CyclableSource, Called = true>(
    this: S,
  ): Pipeline<ElementType<S>, After<"cycle", CapabilitiesOf<S>>, Notes<"cycle", S, Called>>;

  /**
   * The code points that UTF-8 bytes spell, each as a string. From either end the result is `TextDecoder`'s:
   * malformed bytes become U+FFFD, and a byte order mark at the very start is dropped unless `ignoreBOM` is set.
   * With `fatal`, reaching malformed bytes throws a `TypeError` whose `offset` is the index of the first of them.
   *
   * @example
   * const r = from([0x61, 0xff, 0xc3, 0xa9]).decodeUtf8();
   * r.toArray(); // => ["a", "\ufffd", "é"]
   * r.back; // => "é"
   *
   * @needs Any source of whole numbers from 0 to 255.
   * @keeps `forward`, `bidirectional` and `infinite`.
   * @cost O(1) to build and for each element. A fatal error met from the back walks the bytes to find its offset.
   */
  decodeUtf8<S extends Source<number>, Called = true>(
    this: S,
    options?: { readonly fatal?: boolean | undefined; readonly ignoreBOM?: boolean | undefined },
  ): Pipeline<string, After<"decodeUtf8", CapabilitiesOf<S>>, Notes<"decodeUtf8", S, Called>>;

  /**
   * All but the last `count` elements; empty if there are fewer.
   *
   * @example
   * from([1, 2, 3]).dropBack(2).toArray(); // => [1]
   *
   * @needs `bidirectional`.
   * @keeps Every capability.
   * @cost O(1) with `randomAccess` or `slicing`; otherwise O(count), when the result is first read.
   */
  dropBack<S extends BidirectionalSource, Called = true>(
    this: S,
    count: number,
  ): Pipeline<ElementType<S>, DropBackRule<CapabilitiesOf<S>>, Notes<"dropBack", S, Called>>;

  /**
   * All but the last `count` elements. Too short a source is a `RangeError`, as for `dropExactly`.
   *
   * @example
   * from([1, 2, 3]).dropBackExactly(2).toArray(); // => [1]
   *
   * @needs `bidirectional`.
   * @keeps Every capability.
   * @cost O(1) with `randomAccess` or `slicing`; otherwise O(count), when the result is first read.
   */
  dropBackExactly<S extends BidirectionalSource, Called = true>(
    this: S,
    count: number,
  ): Pipeline<ElementType<S>, DropBackRule<CapabilitiesOf<S>>, Notes<"dropBackExactly", S, Called>>;

  /**
   * All but the last element. An empty source is a `RangeError`, as for `dropExactly`.
   *
   * @example
   * from([1, 2, 3]).dropBackOne().toArray(); // => [1, 2]
   *
   * @needs `bidirectional`.
   * @keeps Every capability.
   * @cost O(1).
   */
  dropBackOne<S extends BidirectionalSource, Called = true>(
    this: S,
  ): Pipeline<ElementType<S>, DropBackRule<CapabilitiesOf<S>>, Notes<"dropBackOne", S, Called>>;

  /**
   * The UTF-8 bytes of a string, or of a source of strings joined together. A lone surrogate becomes U+FFFD, as
   * in `TextEncoder`; a pair that is split between two elements is still one character.
   *
   * @example
   * from("aé").encodeUtf8().toArray(); // => [0x61, 0xc3, 0xa9]
   *
   * @needs Any source of strings.
   * @keeps `forward`, `bidirectional` and `infinite`.
   * @cost O(1) to build and for each byte.
   */
  encodeUtf8<S extends Source<string>, Called = true>(
    this: S,
  ): Pipeline<number, After<"encodeUtf8", CapabilitiesOf<S>>, Notes<"encodeUtf8", S, Called>>;

  /**
   * Whether the source ends with the elements of `needle`, or, if that is a function, with an element that passes
   * it. `needle` is always a run, so one element goes in an array.
   *
   * @example
   * from("hello").endsWith("lo"); // => true
   * from(["a", "bc"]).endsWith(["bc"]); // => true
   *
   * @needs `bidirectional`, and any finite `needle`.
   * @cost At most one comparison for each element of `needle`.
   */
  endsWith<S extends BidirectionalSource>(
    this: S,
    needle: FiniteSource<ElementType<S>> | ((element: ElementType<S>) => unknown),
    equals?: (element: ElementType<S>, wanted: ElementType<S>) => unknown,
  ): boolean;

  /**
   * Exactly `count` chunks whose lengths differ by at most one, the longer ones first. Some are empty if there are
   * fewer elements than chunks. The chunks are like those of `chunks`.
   *
   * @example
   * from([1, 2, 3, 4]).evenChunks(3).map(toArray).toArray(); // => [[1, 2], [3], [4]]
   *
   * @needs `forward` and `length`.
   * @keeps `forward`, `length`, `randomAccess` and `slicing`; `bidirectional` with `randomAccess` or `slicing`.
   * @cost O(1) to build; for each chunk, O(1) with `randomAccess` or `slicing`, and otherwise its length.
   */
  evenChunks<S extends SizedForwardSource, Called = true>(
    this: S,
    count: number,
  ): Pipeline<
    Range<ElementType<S>, After<"evenChunk", CapabilitiesOf<S>>>,
    After<"evenChunks", CapabilitiesOf<S>>,
    Notes<"evenChunks", S, Called>
  >;

  /**
   * In place: it writes `value` over every element. To fill with a pattern, `copy` a `take` of a `cycle`.
   *
   * @example
   * const numbers = [1, 2, 3];
   * from(drop(numbers, 1)).fill(0);
   * numbers; // => [1, 0, 0]
   *
   * @needs `assignable`, and a finite source.
   * @cost O(n).
   */
  fill<S extends AssignableSource & Finite>(this: S, value: NoInfer<WritableElement<S>>): void;

  /**
   * The source from the first of two equal neighbours; empty if there are none. `equals` gets the earlier one
   * first, and may be any test of a pair. The search is done at once.
   *
   * @example
   * from([1, 2, 2, 3]).findAdjacent().toArray(); // => [2, 2, 3]
   * from([1, 5, 4]).findAdjacent((a, b) => a > b).toArray(); // => [5, 4]
   *
   * @needs `forward`. On an infinite source it returns only if there is such a pair.
   * @keeps Every capability.
   * @cost One comparison for each pair up to the match.
   */
  findAdjacent<S extends ForwardSource, Called = true>(
    this: S,
    equals?: (previous: ElementType<S>, next: ElementType<S>) => unknown,
  ): Pipeline<ElementType<S>, SuffixRule<CapabilitiesOf<S>>, Notes<"findAdjacent", S, Called>>;

  /**
   * What comes before the first match, the match, and what follows it. With no match, the first is the whole
   * source and the others are empty. `needle` is a run of elements, or a function that tests one. The search is
   * done at once. Without `randomAccess` or `slicing`, the results hold what it read, if that ran a callback.
   *
   * @example
   * const [key, match, value] = from("a := b").findSplit(" := ");
   * [text(key), match.empty, text(value)]; // => ["a", false, "b"]
   *
   * @needs `forward`, and any finite `needle`. On an infinite source it returns only if there is a match.
   * @keeps Every capability, but that the first two results are finite and gain `length`.
   * @cost O(n + m) for a needle of m elements. Without `randomAccess`, the first `back` of either of the first two walks the source.
   */
  findSplit<S extends ForwardSource, Called = true>(
    this: S,
    needle: FiniteSource<ElementType<S>> | ((element: ElementType<S>) => unknown),
  ): [
    before: Pipeline<
      ElementType<S>,
      After<"prefix", CapabilitiesOf<S>>,
      Notes<"findSplit", S, Called, After<"prefix", CapabilitiesOf<S>>>
    >,
    match: Pipeline<
      ElementType<S>,
      After<"prefix", CapabilitiesOf<S>>,
      Notes<"findSplit", S, Called, After<"prefix", CapabilitiesOf<S>>>
    >,
    after: Pipeline<ElementType<S>, SuffixRule<CapabilitiesOf<S>>, Notes<"findSplit", S, Called>>,
  ];

  /**
   * Everything up to the end of the first match, and the rest. With no match, the first is empty and the rest is
   * the whole source. Otherwise as `findSplit`.
   *
   * @example
   * from("a.tar.gz").findSplitAfter(".").map((part) => text(part)); // => ["a.", "tar.gz"]
   *
   * @needs `forward`, and any finite `needle`. On an infinite source it returns only if there is a match.
   * @keeps Every capability, but that the first result is finite and gains `length`.
   * @cost As for `findSplit`.
   */
  findSplitAfter<S extends ForwardSource, Called = true>(
    this: S,
    needle: FiniteSource<ElementType<S>> | ((element: ElementType<S>) => unknown),
  ): [
    through: Pipeline<
      ElementType<S>,
      After<"prefix", CapabilitiesOf<S>>,
      Notes<"findSplitAfter", S, Called, After<"prefix", CapabilitiesOf<S>>>
    >,
    rest: Pipeline<ElementType<S>, SuffixRule<CapabilitiesOf<S>>, Notes<"findSplitAfter", S, Called>>,
  ];

  /**
   * What comes before the first match, and the rest. With no match, the rest is empty. Otherwise as `findSplit`.
   *
   * @example
   * from("a.tar.gz").findSplitBefore(".").map((part) => text(part)); // => ["a", ".tar.gz"]
   *
   * @needs `forward`, and any finite `needle`. On an infinite source it returns only if there is a match.
   * @keeps Every capability, but that the first result is finite and gains `length`.
   * @cost As for `findSplit`.
   */
  findSplitBefore<S extends ForwardSource, Called = true>(
    this: S,
    needle: FiniteSource<ElementType<S>> | ((element: ElementType<S>) => unknown),
  ): [
    before: Pipeline<
      ElementType<S>,
      After<"prefix", CapabilitiesOf<S>>,
      Notes<"findSplitBefore", S, Called, After<"prefix", CapabilitiesOf<S>>>
    >,
    rest: Pipeline<ElementType<S>, SuffixRule<CapabilitiesOf<S>>, Notes<"findSplitBefore", S, Called>>,
  ];

  /**
   * The first element of each row; empty rows are skipped. With `{ jagged: false }`, reading a row that is empty,
   * or whose `length` differs from that of another row that was read, is a `RangeError`.
   *
   * @example
   * from([[1, 2], [], [3]]).frontTransversal().toArray(); // => [1, 3]
   *
   * @needs A source of rows that have `forward`.
   * @keeps `forward`, `bidirectional` and `infinite`; `assignable` if the rows have it too. With `{ jagged: false }`, also `length`, `randomAccess` and `slicing`.
   * @cost O(1) to build and for each row.
   */
  frontTransversal<S extends Source<ForwardSource>, Options extends JaggedArgument = [], Called = true>(
    this: S,
    ...[options]: Options
  ): Pipeline<
    ElementType<ElementType<S>>,
    AfterAll<"frontTransversal", [S, ElementType<S>], [Aligned<Options>]>,
    Notes<"frontTransversal", S, Called, AfterAll<"frontTransversal", [S, ElementType<S>], [Aligned<Options>]>>
  >;

  /**
   * The element of `source` at each of `indices`, which may skip, repeat and reorder. An index that is out of bounds is
   * a `RangeError` when its element is read.
   *
   * @example
   * from(["a", "b", "c"]).indexed([2, 0, 0]).toArray(); // => ["c", "a", "a"]
   *
   * @needs `randomAccess`, and any source of numbers.
   * @keeps `assignable` from the source, and every other capability from the indices.
   * @cost O(1) to build and for each element.
   */
  indexed<S extends IndexableSource, S2 extends Source<number>, Called = true>(
    this: S,
    indices: S2,
  ): Pipeline<ElementType<S>, AfterAll<"indexed", [S, S2]>, Notes<"indexed", S, Called, AfterAll<"indexed", [S, S2]>>>;

  /**
   * The elements of each inner source in turn, with the elements of `separator` between one and the next.
   * An inner source that lacks a capability in use is a `TypeError` when it is reached, as is an iterator reached twice.
   * An infinite one is a `RangeError` under a function that must reach the end.
   *
   * @example
   * from([[1, 2], [], [3]]).joiner().toArray(); // => [1, 2, 3]
   * from(["ab", "c"]).joiner("-").toArray(); // => ["a", "b", "-", "c"]
   *
   * @needs A source of sources. The separator needs `forward`.
   * @keeps `forward` and `bidirectional` if the source, its elements and the separator all have them; `infinite` from the source; without a separator, `assignable` from inner ranges, or from inner arrays if the source has it too.
   * @cost O(1) to build, for each element and for each inner source.
   */
  joiner<S extends Source<Source>, S2 extends ForwardSource = never, Called = true>(
    this: S,
    separator?: S2,
  ): Pipeline<
    ElementType<ElementType<S>> | ElementType<S2>,
    AfterAll<"joiner", [S, ElementType<S>], [ViewsAmong<ElementType<S>>, SeparatorAllows<S2>]>,
    Notes<
      "joiner",
      S,
      Called,
      AfterAll<"joiner", [S, ElementType<S>], [ViewsAmong<ElementType<S>>, SeparatorAllows<S2>]>
    >
  >;

  /**
   * The arithmetic mean, or `NaN` for an empty source. It never lies outside the elements, even if their sum
   * overflows, and rounding errors do not pile up.
   *
   * @example
   * from([1, 2, 6]).mean(); // => 3
   *
   * @needs A finite source of numbers.
   * @cost O(n).
   */
  mean<S extends FiniteSource<number>>(this: S): number;

  /**
   * It merges sorted ranges, not objects or streams: to join any sources, use `chain`. It gives all the elements of the
   * sorted ranges, in order. Of equal elements, those of an earlier range come first. Ranges that were not sorted by the
   * same function are a `TypeError`, here and in every set operation.
   *
   * @example
   * from(assumeSorted([1, 3])).merge(sort([3, 2])).toArray(); // => [1, 2, 3, 3]
   *
   * @needs Sorted ranges.
   * @keeps `forward`, `bidirectional` and `length` if all the sources have them. It is `infinite` if any source is.
   * @cost O(log k) comparisons for each element, with k sources. Of two with `randomAccess`, `drop`, `dropBack` and `slice` find their place in O(log n) comparisons, also through `retro`.
   */
  merge<Self extends SortedSource, S extends SortedSource[], Called = true>(
    this: Self,
    ...others: S
  ): SortedPipeline<
    ElementType<[Self, ...S][number]>,
    AfterAll<"merge", [Self, ...S]>,
    Notes<"merge", Self, Called, AfterAll<"merge", [Self, ...S]>>
  >;

  /**
   * `merge` of a source of sorted ranges. It reads that source at once, to learn their order, but none of their elements.
   *
   * @example
   * from([[1, 4], [2, 4], [3]].map((run) => assumeSorted(run))).multiwayMerge().toArray(); // => [1, 2, 3, 4, 4]
   *
   * @needs A finite source of sorted ranges.
   * @keeps `forward`, `bidirectional` and `length` if all the inner ranges have them.
   * @cost O(log k) comparisons for each element, with k ranges.
   */
  multiwayMerge<S extends FiniteSource<SortedSource>, Called = true>(
    this: S,
  ): SortedPipeline<
    ElementType<ElementType<S>>,
    After<"multiwayMerge", CapabilitiesOf<ElementType<S>>>,
    Notes<"multiwayMerge", ElementType<S>, Called>
  >;

  /**
   * As `multiwayMerge`, but only the first of each run of equal elements, whether they come from one range or several.
   *
   * @example
   * from([assumeSorted([1, 1, 4]), assumeSorted([2, 4])]).multiwayUnion().toArray(); // => [1, 2, 4]
   *
   * @needs A finite source of sorted ranges.
   * @keeps `forward` and `bidirectional` if all the inner ranges have them.
   * @cost O(log k) comparisons for each element of the k ranges.
   */
  multiwayUnion<S extends FiniteSource<SortedSource>, Called = true>(
    this: S,
  ): SortedPipeline<
    ElementType<ElementType<S>>,
    After<"multiwayUnion", CapabilitiesOf<ElementType<S>>>,
    Notes<"multiwayUnion", ElementType<S>, Called>
  >;

  /**
   * In place: it rearranges the source into the next order that a dictionary would list, and returns `true`. From the
   * last order it goes back to the first, which is sorted, and returns `false`.
   *
   * @example
   * const numbers = [1, 3, 2];
   * from(numbers).nextPermutation(); // => true
   * numbers; // => [2, 1, 3]
   *
   * @needs `bidirectional` and `assignable`, and a finite source.
   * @cost O(n) at worst, and O(1) on average over the orders of distinct elements.
   */
  nextPermutation<S extends AssignableBidirectionalSource>(
    this: S,
    ...[compare]: ComparatorFor<S, NoInfer<ElementType<S>>>
  ): boolean;

  /**
   * The elements, after as many of `value` as bring them up to `width`.
   *
   * @example
   * from([1, 2]).padLeft(0, 4).toArray(); // => [0, 0, 1, 2]
   *
   * @needs `forward` or `length`.
   * @keeps Every capability but `assignable`.
   * @cost O(1) for each element; without `length`, O(width) when the result is first read.
   */
  padLeft<S extends CountableSource, V, Called = true>(
    this: S,
    value: V,
    width: number,
  ): Pipeline<ElementType<S> | V, After<"padLeft", CapabilitiesOf<S>>, Notes<"padLeft", S, Called>>;

  /**
   * In place: for a new array, use `smallest` or `largest`. It moves the first `count` elements that `sort` would give
   * to the front, and returns them: all the elements if there are fewer. The rest follow in no particular order. If the
   * comparator throws nothing has changed.
   *
   * @example
   * from([5, 1, 4, 2, 3]).partialSort(2).toArray(); // => [1, 2]
   *
   * @needs `randomAccess` and `assignable`, and a finite source.
   * @keeps Every capability, but withholds `assignable` until `release()`.
   * @cost O(n + count log count) comparisons on average and O(n log n) at worst; O(n) memory.
   */
  partialSort<S extends AssignableRandomAccessSource, Called = true>(
    this: S,
    count: number,
    ...[compare]: ComparatorFor<S, NoInfer<ElementType<S>>>
  ): SortedPipeline<
    ElementType<S>,
    After<"partialSort", CapabilitiesOf<S>>,
    Notes<"partialSort", S, Called, Exclude<CapabilitiesOf<S>, "assignable">>
  >;

  /**
   * In place, unlike lodash's: for `[passed, failed]`, use `toPartitioned`. It moves the elements that pass `test` to
   * the front, and returns the rest. Both groups keep their order, and if `test` throws nothing has changed.
   *
   * @example
   * const numbers = [1, 2, 3, 4];
   * toArray(partition(numbers, (x) => x % 2 === 0)); // => [1, 3]
   * numbers; // => [2, 4, 1, 3]
   *
   * @needs `forward` and `assignable`, and a finite source.
   * @keeps Every capability.
   * @cost n calls of `test`, and O(n) memory.
   * @deprecated This rewrites the data under the pipeline, even after `slice`, `filter` or `concat`. `.toPartitioned(test)` leaves it alone. To work in place, call the function `partition`, which is not deprecated.
   */
  partition<S extends AssignableForwardSource, Called = true>(
    this: S,
    test: (element: NoInfer<ElementType<S>>) => unknown,
  ): Pipeline<ElementType<S>, After<"partition", CapabilitiesOf<S>>, Notes<"partition", S, Called>>;

  /**
   * In place: it rearranges the source into the elements before `pivot`, those equal to it and those after it, and
   * returns the three parts. Each keeps its order, and if the comparator throws nothing has changed.
   *
   * @example
   * from([3, 2, 1, 2]).partition3(2).map((part) => toArray(part)); // => [[1], [2, 2], [3]]
   *
   * @needs `randomAccess` and `assignable`, and a finite source.
   * @keeps Every capability.
   * @cost n comparisons, and O(n) memory.
   */
  partition3<S extends AssignableRandomAccessSource, Called = true>(
    this: S,
    pivot: NoInfer<ElementType<S>>,
    ...[compare]: ComparatorFor<S, NoInfer<ElementType<S>>>
  ): [
    before: Pipeline<ElementType<S>, After<"partition3", CapabilitiesOf<S>>, Notes<"partition3", S, Called>>,
    equal: Pipeline<ElementType<S>, After<"partition3", CapabilitiesOf<S>>, Notes<"partition3", S, Called>>,
    after: Pipeline<ElementType<S>, After<"partition3", CapabilitiesOf<S>>, Notes<"partition3", S, Called>>,
  ];

  /**
   * All n! orders of the elements, as fresh arrays, each one swap away from the last. Equal elements are told apart by
   * their places; `nextPermutation` gives only the distinct orders, in dictionary order.
   *
   * @example
   * from("abc").permutations().map((letters) => letters.join("")).toArray(); // => ["abc", "bac", "cab", "acb", "bca", "cba"]
   *
   * @needs `forward`, and a finite source, all of which is read when the result is first read.
   * @keeps `forward`.
   * @cost O(n) for each permutation and for `save`.
   */
  permutations<S extends ForwardSource & Finite, Called = true>(
    this: S,
  ): Pipeline<ElementType<S>[], "forward", Notes<"permutations", S, Called, "forward">>;

  /**
   * Drops the last `count` elements of `range` itself. Too short a range is a `RangeError`, as for
   * `popFrontExactly`.
   *
   * @example
   * const r = from([1, 2, 3]);
   * r.popBackExactly(2);
   * r.back; // => 1
   *
   * @needs A `bidirectional` range, not an array or a string.
   * @cost O(1) for one of our ranges with `randomAccess` or `slicing`; otherwise O(count).
   */
  popBackExactly(this: BidirectionalRangeLike<unknown>, count: number): void;

  /**
   * Drops the last `count` elements of `range` itself, or all of them if it has fewer, and returns how many.
   *
   * @example
   * const r = from([1, 2, 3]);
   * r.popBackN(2); // => 2
   * r.back; // => 1
   *
   * @needs A `bidirectional` range, not an array or a string.
   * @cost O(1) for one of our ranges with `randomAccess` or `slicing`; otherwise O(count).
   */
  popBackN(this: BidirectionalRangeLike<unknown>, count: number): number;

  /**
   * The elements outwards from the index `start`: that one, the next, the one before, and so on, then what is left of
   * the longer side. It starts in the middle by default, or just before it.
   *
   * @example
   * from([1, 2, 3, 4, 5]).radial().toArray(); // => [3, 4, 2, 5, 1]
   * from([1, 2, 3, 4, 5]).radial(1).toArray(); // => [2, 3, 1, 4, 5]
   *
   * @needs A finite source with `randomAccess`.
   * @keeps Every capability.
   * @cost O(1) to build and for each element.
   */
  radial<S extends RandomAccessSource, Called = true>(
    this: S,
    start?: number,
  ): Pipeline<ElementType<S>, After<"radial", CapabilitiesOf<S>>, Notes<"radial", S, Called>>;

  /**
   * In place, unlike lodash's `shuffle`: it shuffles the data under the source, with every order equally likely, and
   * returns the range. `random` gives numbers from 0 up to but not including 1, as `Math.random` does; pass a seeded one
   * to get the same order again.
   *
   * @example
   * from([1, 2, 3]).randomShuffle(() => 0).toArray(); // => [2, 3, 1]
   *
   * @needs `randomAccess` and `assignable`, and a finite source.
   * @keeps Every capability.
   * @cost n - 1 calls of `random`, and as many swaps.
   */
  randomShuffle<S extends AssignableRandomAccessSource, Called = true>(
    this: S,
    random?: () => number,
  ): Pipeline<ElementType<S>, After<"randomShuffle", CapabilitiesOf<S>>, Notes<"randomShuffle", S, Called>>;

  /**
   * In place, and unlike lodash's it returns what is kept and does not shorten an array; `filter` changes nothing. It
   * closes up the source over the elements that `which` picks, and returns the part that is kept, in order. Each of
   * `which` is an index, a pair `[lo, hi]` that stands for the indexes from `lo` up to but not including `hi`, or a
   * test. An array keeps its length: the removed elements are at its end.
   *
   * @example
   * from([10, 11, 12, 13, 14]).remove(0, [2, 4]).toArray(); // => [11, 14]
   * const numbers = [1, 2, 3, 4];
   * numbers.length = from(numbers).remove((x) => x % 2 === 0).length;
   * numbers; // => [1, 3]
   *
   * @needs `bidirectional` and `assignable`, and a finite source.
   * @keeps Every capability.
   * @cost O(n) time and memory, and at most n calls of each test.
   */
  remove<S extends AssignableBidirectionalSource, Called = true>(
    this: S,
    ...which: (number | readonly [lo: number, hi: number] | ((element: NoInfer<ElementType<S>>) => unknown))[]
  ): Pipeline<ElementType<S>, After<"remove", CapabilitiesOf<S>>, Notes<"remove", S, Called>>;

  /**
   * The elements from last to first. Nothing is copied.
   *
   * @example
   * from([1, 2, 3]).retro().toArray(); // => [3, 2, 1]
   *
   * @needs `bidirectional`.
   * @keeps `forward`, `bidirectional`, `length`, `randomAccess`, `slicing` and `assignable`.
   * @cost O(1) to build and for each element.
   */
  retro<S extends BidirectionalSource, Called = true>(
    this: S,
  ): Pipeline<ElementType<S>, After<"retro", CapabilitiesOf<S>>, Notes<"retro", S, Called>>;

  /**
   * The elements from last to first. Nothing is copied.
   *
   * @example
   * from([1, 2, 3]).toReversed().toArray(); // => [3, 2, 1]
   *
   * @needs `bidirectional`.
   * @keeps `forward`, `bidirectional`, `length`, `randomAccess`, `slicing` and `assignable`.
   * @cost O(1) to build and for each element.
   */
  toReversed<S extends BidirectionalSource, Called = true>(
    this: S,
  ): Pipeline<ElementType<S>, After<"retro", CapabilitiesOf<S>>, Notes<"retro", S, Called>>;

  /**
   * In place: it reverses the data under the source, and returns the range. `retro` gives a reversed view and changes
   * nothing.
   *
   * @example
   * const numbers = [1, 2, 3, 4];
   * reverse(take(numbers, 3));
   * numbers; // => [3, 2, 1, 4]
   *
   * @needs `bidirectional` and `assignable`, and a finite source.
   * @keeps Every capability.
   * @cost O(n). Through a `chain`, a `zip` or a `filter`, O(n) memory too.
   * @deprecated This rewrites the data under the pipeline, even after `slice`, `filter` or `concat`. `.toReversed()` leaves it alone. To work in place, call the function `reverse`, which is not deprecated.
   */
  reverse<S extends AssignableBidirectionalSource, Called = true>(
    this: S,
  ): Pipeline<ElementType<S>, After<"reverse", CapabilitiesOf<S>>, Notes<"reverse", S, Called>>;

  /**
   * The elements of the first sorted range that are not in the second. Each element of the second cancels one that is
   * equal to it.
   *
   * @example
   * from(assumeSorted([1, 2, 2, 3])).setDifference(assumeSorted([2, 3])).toArray(); // => [1, 2]
   *
   * @needs Two sorted ranges.
   * @keeps `forward` if both have it, and `infinite` from the first.
   * @cost O(n + m) comparisons in all.
   */
  setDifference<S extends SortedSource, S2 extends SortedSource, Called = true>(
    this: S,
    other: S2,
  ): SortedPipeline<
    ElementType<S>,
    AfterAll<"setDifference", [S, S2]>,
    Notes<"setDifference", S, Called, AfterAll<"setDifference", [S, S2]>>
  >;

  /**
   * The elements of the first sorted range that are in all the others, each as many times as in the range that has
   * fewest of it.
   *
   * @example
   * from(assumeSorted([1, 2, 2, 2])).setIntersection(assumeSorted([2, 2, 3])).toArray(); // => [2, 2]
   *
   * @needs Sorted ranges.
   * @keeps `forward` and `infinite` if all the sources have them.
   * @cost O(n) comparisons in all, for n elements in all the sources.
   */
  setIntersection<S extends SortedSource, S2 extends SortedSource[], Called = true>(
    this: S,
    ...others: S2
  ): SortedPipeline<
    ElementType<S>,
    AfterAll<"setIntersection", [S, ...S2]>,
    Notes<"setIntersection", S, Called, AfterAll<"setIntersection", [S, ...S2]>>
  >;

  /**
   * The elements of either sorted range that are not in the other. Equal elements cancel in pairs, one from each.
   *
   * @example
   * from(assumeSorted([1, 2, 2])).setSymmetricDifference(assumeSorted([2, 3])).toArray(); // => [1, 2, 3]
   *
   * @needs Two sorted ranges.
   * @keeps `forward` if both have it, and `infinite` if either has.
   * @cost O(n + m) comparisons in all.
   */
  setSymmetricDifference<S extends SortedSource, S2 extends SortedSource, Called = true>(
    this: S,
    other: S2,
  ): SortedPipeline<
    ElementType<S> | ElementType<S2>,
    AfterAll<"setSymmetricDifference", [S, S2]>,
    Notes<"setSymmetricDifference", S, Called, AfterAll<"setSymmetricDifference", [S, S2]>>
  >;

  /**
   * Advances `range` itself past the elements of `needle` if it starts with them, and returns whether it did. If
   * `needle` is a function, advances past every leading element that passes it, and returns whether there was one.
   *
   * @example
   * const r = from("--all");
   * r.skipOver("--"); // => true
   * r.skipOver("any"); // => false
   * r.text(); // => "all"
   *
   * @needs A `forward` range, not an array or a string. It looks ahead through a copy.
   * @cost One comparison for each element passed, and one more.
   */
  skipOver<S extends ForwardRangeLike<unknown>>(
    this: S,
    needle: FiniteSource<ElementType<S>> | ((element: ElementType<S>) => unknown),
    equals?: (element: ElementType<S>, wanted: ElementType<S>) => unknown,
  ): boolean;

  /**
   * In place: it rearranges the data under the source, through any view that can be written. `toSorted` gives a sorted
   * copy. It is stable, `undefined` goes to the comparator like any element, and if the comparator throws nothing has
   * changed. The default order is by `<`, with `NaN` last.
   *
   * @example
   * const numbers = [10, 9, 1];
   * sort(numbers).contains(9); // => true
   * numbers; // => [1, 9, 10]
   *
   * @needs `randomAccess` and `assignable`, and a finite source.
   * @keeps Every capability, but withholds `assignable` until `release()`.
   * @cost O(n log n) comparisons on any input, and O(n) memory.
   * @deprecated This rewrites the data under the pipeline, even after `slice`, `filter` or `concat`. `.toSorted(compare)` leaves it alone. To work in place, call the function `sort`, which is not deprecated.
   */
  sort<S extends AssignableRandomAccessSource, Called = true>(
    this: S,
    ...[compare]: ComparatorFor<S, NoInfer<ElementType<S>>>
  ): SortedPipeline<
    ElementType<S>,
    After<"sort", CapabilitiesOf<S>>,
    Notes<"sort", S, Called, Exclude<CapabilitiesOf<S>, "assignable">>
  >;

  /**
   * In place, unlike lodash's: it sorts the data under the source by `key` of each element. For a copy, use
   * `toSorted(source, ascending(key))`. It calls `key` once for each element, and `compare` on the keys. Searches of the
   * result take an element, and call `key` again.
   *
   * @example
   * toArray(sortBy(["ccc", "a", "bb"], (word) => word.length)); // => ["a", "bb", "ccc"]
   *
   * @needs `randomAccess` and `assignable`, and a finite source.
   * @keeps Every capability, but withholds `assignable` until `release()`.
   * @cost n calls of `key`, O(n log n) comparisons and O(n) memory.
   * @deprecated This rewrites the data under the pipeline, even after `slice`, `filter` or `concat`. `.toSorted(ascending(key))` leaves it alone. To work in place, call the function `sortBy`, which is not deprecated.
   */
  sortBy<S extends AssignableRandomAccessSource, K = never, Called = true>(
    this: S,
    key: (element: NoInfer<ElementType<S>>) => K | Unread<K>,
    ...[compare]: KeyComparatorArgument<K>
  ): SortedPipeline<
    ElementType<S>,
    After<"sortBy", CapabilitiesOf<S>>,
    Notes<"sortBy", S, Called, Exclude<CapabilitiesOf<S>, "assignable">>
  >;

  /**
   * The source without the elements at either end that equal `needle`, or pass it if it is a function. They are
   * dropped at once.
   *
   * @example
   * from("  a b ").strip(" ").text(); // => "a b"
   *
   * @needs `bidirectional`.
   * @keeps Every capability.
   * @cost One test for each element dropped, and at most two more.
   */
  strip<S extends BidirectionalSource, Called = true>(
    this: S,
    needle: ElementType<S> | ((element: ElementType<S>) => unknown),
  ): Pipeline<ElementType<S>, DropBackRule<CapabilitiesOf<S>>, Notes<"strip", S, Called>>;

  /**
   * The source without the trailing elements that equal `needle`, or pass it if it is a function. They are dropped
   * at once.
   *
   * @example
   * from([0, 1, 0, 0]).stripRight(0).toArray(); // => [0, 1]
   *
   * @needs `bidirectional`.
   * @keeps Every capability.
   * @cost One test for each element dropped, and one more.
   */
  stripRight<S extends BidirectionalSource, Called = true>(
    this: S,
    needle: ElementType<S> | ((element: ElementType<S>) => unknown),
  ): Pipeline<ElementType<S>, DropBackRule<CapabilitiesOf<S>>, Notes<"stripRight", S, Called>>;

  /**
   * Adds the elements to `seed`, from left to right. Numbers start from 0; bigints need a seed, such as `0n`, as an
   * empty source cannot show their type. Elements of any other type, or of both, are a `TypeError`.
   *
   * @example
   * from([1, 2, 3]).sum(); // => 6
   * from([1n, 2n]).sum(0n); // => 3n
   *
   * @needs A finite source of numbers, or of bigints.
   * @cost O(n).
   */
  sum<S extends SummableSource>(this: S, ...[seed]: SeedArgument<ElementType<S>>): Total<ElementType<S>>;

  /**
   * In place: it exchanges the elements at two indexes.
   *
   * @example
   * const numbers = [1, 2, 3];
   * from(numbers).swapAt(0, 2);
   * numbers; // => [3, 2, 1]
   *
   * @needs `randomAccess` and `assignable`.
   * @cost O(1).
   */
  swapAt<S extends AssignableIndexableSource>(this: S, i: number, j: number): void;

  /**
   * In place: it exchanges the elements of two sources, pair by pair from the front until either ends, and returns what
   * is left of each.
   *
   * @example
   * const [a, b] = [[1, 2], [7, 8, 9]];
   * toArray(from(a).swapRanges(b)[1]); // => [9]
   * [a, b]; // => [[7, 8], [1, 2, 9]]
   *
   * @needs Two `assignable` sources that accept each other's elements. The first must be finite.
   * @keeps Every capability of each.
   * @cost O(n) in the shorter.
   */
  swapRanges<
    S extends AssignableSource<WritableElement<S2>> & Finite,
    S2 extends AssignableSource<WritableElement<S>>,
    Called = true,
  >(
    this: S,
    other: InPlace<S2>,
  ): [
    Pipeline<ElementType<S>, CapabilitiesOf<S>, Notes<"swapRanges", S, Called>>,
    Pipeline<ElementType<S2>, CapabilitiesOf<S2>, Notes<"swapRanges", S2, Called>>,
  ];

  /**
   * The last `count` elements, as lodash's `takeRight` gives; for all but the first, use `drop(source, 1)`. If there are
   * fewer, it has them all.
   *
   * @example
   * from([1, 2, 3]).tail(2).toArray(); // => [2, 3]
   *
   * @needs A finite source with `forward` or `length`.
   * @keeps Every capability. It has `length`.
   * @cost O(1) with `randomAccess` or `slicing`; otherwise O(n), when the result is first used.
   */
  tail<S extends FiniteCountableSource, Called = true>(
    this: S,
    count: number,
  ): Pipeline<ElementType<S>, After<"tail", CapabilitiesOf<S>>, Notes<"tail", S, Called>>;

  /**
   * A new `Map` of `[key, value]` pairs. As in `new Map`, a key that comes again keeps its place and takes the later
   * value; `groupBy` keeps them all.
   *
   * @example
   * from(zip(["a", "b"], [1, 2])).toMap().get("b"); // => 2
   *
   * @needs A finite source of pairs.
   * @cost O(n).
   */
  toMap<S extends FiniteSource<Pair<"write [key, value] as const">>>(
    this: S,
  ): Map<PartOf<ElementType<S>, 0>, PartOf<ElementType<S>, 1>>;

  /**
   * In place, and the least rather than the greatest: for the top few in a new array, use `largest` or `smallest`. It
   * moves the `count` least elements to the front, in no particular order, and returns them: all the elements if there
   * are fewer. The one at index `count` is then the one that `sort` would put there. If the comparator throws nothing
   * has changed.
   *
   * @example
   * const numbers = [5, 1, 4, 2, 3];
   * from(numbers).topN(2).sum(); // => 3
   * numbers[2]; // => 3
   *
   * @needs `randomAccess` and `assignable`, and a finite source.
   * @keeps Every capability.
   * @cost O(n) comparisons on average and O(n log n) at worst; O(n) memory.
   */
  topN<S extends AssignableRandomAccessSource, Called = true>(
    this: S,
    count: number,
    ...[compare]: ComparatorFor<S, NoInfer<ElementType<S>>>
  ): Pipeline<ElementType<S>, After<"topN", CapabilitiesOf<S>>, Notes<"topN", S, Called>>;

  /**
   * The columns of a source of rows. A column skips the rows that are too short for it, and has random access.
   * The rows are gathered when the result is first read, and none of them is changed.
   *
   * @example
   * from([[1, 2, 3], [4, 5]]).transposed().map(toArray).toArray(); // => [[1, 4], [2, 5], [3]]
   *
   * @needs A finite source of rows that have `forward`. The rows may be infinite.
   * @keeps `forward`.
   * @cost O(1) to build; time and memory in proportion to the number of rows, for each column.
   */
  transposed<S extends FiniteSource<ForwardSource>, Called = true>(
    this: S,
  ): Pipeline<
    Range<ElementType<ElementType<S>>, ReadonlyArrayCapability>,
    After<"transposed", CapabilitiesOf<S>>,
    Notes<"transposed", S, Called>
  >;

  /**
   * The element at `index` in each row; rows that are too short are skipped. With `{ jagged: false }`, reading a
   * row that is too short, or whose `length` differs from that of another row that was read, is a `RangeError`.
   *
   * @example
   * from([[1, 2], [3], [5, 6]]).transversal(1).toArray(); // => [2, 6]
   * from([[1, 2], [3, 4]]).transversal(1, { jagged: false }).opIndex(1); // => 4
   *
   * @needs A source of rows that have `forward`.
   * @keeps `forward`, `bidirectional` and `infinite`; `assignable` if the rows have it too. With `{ jagged: false }`, also `length`, `randomAccess` and `slicing`.
   * @cost O(1) to build; for each row, O(1) if it has `randomAccess` or `slicing`, and otherwise O(index).
   */
  transversal<S extends Source<ForwardSource>, Options extends JaggedArgument = [], Called = true>(
    this: S,
    index: number,
    ...[options]: Options
  ): Pipeline<
    ElementType<ElementType<S>>,
    AfterAll<"transversal", [S, ElementType<S>], [Aligned<Options>]>,
    Notes<"transversal", S, Called, AfterAll<"transversal", [S, ElementType<S>], [Aligned<Options>]>>
  >;

  /**
   * How many elements a source has, or `limit` if it has more. A single pass is used up.
   *
   * @example
   * from("a😀").walkLength(); // => 2
   * from(cycle([1])).walkLength(5); // => 5
   *
   * @needs A finite source, or any source and a limit.
   * @cost O(1) with `length` or `infinite`; otherwise one pop for each element counted.
   */
  walkLength<
    S extends FiniteSource | (Limit extends number ? Source : never),
    Limit extends number | undefined = undefined,
  >(
    this: S,
    limit?: Limit,
  ): number;
}

/** The methods that the capabilities `C` allow, whatever the elements. */
export type MethodsForCapabilities<C> = Pick<GatedMethods, "walkLength" | CapableNames<C>> &
  IfFinite<C, Pick<GatedMethods, "copy" | CapableFiniteNames<C>>>;

/** The elements for which `MethodsForElements` may have anything. */
export type ElementsWithMethods = bigint | number | string | ForwardSource | Source | SortedSource | readonly unknown[];

/** The methods that need elements of a certain type. */
export type MethodsForElements<T, C> = IfElements<
  T,
  bigint | number,
  Pick<GatedMethods, "bitwise"> & IfFinite<C, Pick<GatedMethods, "sum">>
> &
  IfElements<T, number, Pick<GatedMethods, "decodeUtf8"> & IfFinite<C, Pick<GatedMethods, "mean">>> &
  IfElements<T, string, Pick<GatedMethods, "encodeUtf8">> &
  IfElements<
    T,
    ForwardSource,
    Pick<GatedMethods, "frontTransversal" | "transversal"> & IfFinite<C, Pick<GatedMethods, "transposed">>
  > &
  IfElements<T, Source, Pick<GatedMethods, "joiner">> &
  IfElements<T, SortedSource, IfFinite<C, Pick<GatedMethods, "multiwayMerge" | "multiwayUnion">>> &
  IfElements<T, readonly unknown[], IfFinite<C, Pick<GatedMethods, "toMap">>>;

/** The methods that need a sorted pipeline. */
export type MethodsForSorted = Pick<
  GatedMethods,
  "merge" | "setDifference" | "setIntersection" | "setSymmetricDifference"
>;

export interface SortedPipelineBase<T, C extends Capability> extends Sorted {
  /**
   * The elements strictly before `value`.
   *
   * @example
   * toArray(from([1, 2, 2, 3]).assumeSorted().lowerBound(2)); // => [1]
   *
   * @needs Any sorted range.
   * @keeps Everything but `infinite` with `randomAccess` or `slicing`; otherwise `forward`.
   * @cost O(log n) at once with `randomAccess` or `slicing`; otherwise one comparison for each element read.
   */
  lowerBound(value: T, policy?: SearchPolicy<C>): SortedPipeline<T, LowerBoundRule<C>>;

  /**
   * The elements strictly after `value`.
   *
   * @example
   * toArray(from([1, 2, 2, 3]).assumeSorted().upperBound(2)); // => [3]
   *
   * @needs Any sorted range.
   * @keeps Every capability; `length` only with `randomAccess` or `slicing`.
   * @cost O(log n) at once with `randomAccess` or `slicing`; otherwise O(n), when the result is first read.
   */
  upperBound(value: T, policy?: SearchPolicy<C>): SortedPipeline<T, UpperBoundRule<C>>;

  /**
   * The elements that are neither before nor after `value`.
   *
   * @example
   * toArray(from([1, 2, 2, 3]).assumeSorted().equalRange(2)); // => [2, 2]
   *
   * @needs Any sorted range.
   * @keeps Everything but `infinite` with `randomAccess` or `slicing`; otherwise `forward`.
   * @cost O(log n) at once with `randomAccess` or `slicing`; otherwise O(n), as the result is read.
   */
  equalRange(value: T, policy?: SearchPolicy<C>): SortedPipeline<T, LowerBoundRule<C>>;

  /**
   * Whether some element is neither before nor after `value`.
   *
   * @example
   * from([1, 2, 3]).assumeSorted().contains(2); // => true
   *
   * @needs Any sorted range.
   * @cost O(log n) with `randomAccess` or `slicing`; otherwise O(n), stopping where `value` would be.
   */
  contains(value: T, policy?: SearchPolicy<C>): boolean;

  /**
   * The runs of elements that the comparator finds equal. The groups are like those of `chunkBy`, and cannot be written.
   *
   * @example
   * toArray(map(from([1, 1, 2]).assumeSorted().groupBy(), toArray)); // => [[1, 1], [2]]
   *
   * @needs Any sorted range.
   * @keeps `forward` and `infinite`.
   * @cost O(1) to build; one comparison for each pair of neighbours.
   */
  groupBy(): Pipeline<Range<T, GroupRule<Exclude<C, "assignable">>>, GroupsRule<C>>;

  /**
   * The same elements as a plain range, which can be written again if the source could.
   *
   * @example
   * const r = sort([2, 1]).release();
   * r.front = 9;
   * toArray(r); // => [9, 2]
   *
   * @needs Any sorted range.
   * @keeps Every capability, and gives back `assignable`.
   * @cost O(1).
   */
  release(): Pipeline<T, C>;
}

export interface SortedPipelineReaders<T, C extends Capability> extends Omit<RangeReaders<T, C>, "opSlice"> {
  /**
   * The results of `lowerBound`, `equalRange` and `upperBound` together.
   *
   * @example
   * from([1, 2, 2, 3]).assumeSorted().trisect(2).map((part) => toArray(part)); // => [[1], [2, 2], [3]]
   *
   * @needs `forward`.
   * @keeps What those three keep.
   * @cost O(log n) at once with `randomAccess` or `slicing`; otherwise O(n) for each part, as it is read.
   */
  trisect(
    value: T,
    policy?: SearchPolicy<C>,
  ): [
    before: SortedPipeline<T, LowerBoundRule<C>>,
    equal: SortedPipeline<T, LowerBoundRule<C>>,
    after: SortedPipeline<T, UpperBoundRule<C>>,
  ];

  /**
   * The elements from `lo` up to but not including `hi`, still sorted, in O(1). Throws a `RangeError` out of bounds.
   */
  opSlice(lo: number, hi: number): SortedPipeline<T, Sliced<C>>;
}

type CapableNames<C, All = C> = C extends "randomAccess"
  ? | Allows<All, "bidirectional", Allows<All, "length", "asArray" | "bisect" | "indexed" | "radial">>
    | "commonPrefix"
    | "cycle"
    | "findAdjacent"
    | "findSplit"
    | "findSplitAfter"
    | "findSplitBefore"
    | "padLeft"
    | "skipOver"
    | Allows<All, "length", "evenChunks">
    | Allows<All, "infinite", "indexed">
    | Allows<
        All,
        "bidirectional",
        Allows<
          All,
          "length",
          Allows<All, "assignable", "partialSort" | "partition3" | "randomShuffle" | "sort" | "sortBy" | "topN">
        >
      >
    | Allows<All, "assignable", "swapAt">
  : C extends "slicing"
    ? | "commonPrefix"
      | "cycle"
      | "findAdjacent"
      | "findSplit"
      | "findSplitAfter"
      | "findSplitBefore"
      | "padLeft"
      | "skipOver"
      | Allows<All, "length", "evenChunks">
    : C extends "bidirectional"
      ? | "commonPrefix"
        | "cycle"
        | "dropBack"
        | "dropBackExactly"
        | "dropBackOne"
        | "endsWith"
        | "findAdjacent"
        | "findSplit"
        | "findSplitAfter"
        | "findSplitBefore"
        | "padLeft"
        | "popBackExactly"
        | "popBackN"
        | "retro"
        | "toReversed"
        | "skipOver"
        | "strip"
        | "stripRight"
        | Allows<All, "length", "evenChunks">
      : C extends "forward"
        ? | "commonPrefix"
          | "cycle"
          | "findAdjacent"
          | "findSplit"
          | "findSplitAfter"
          | "findSplitBefore"
          | "padLeft"
          | "skipOver"
          | Allows<All, "length", "evenChunks">
        : C extends "infinite"
          ? "cycle"
          : C extends "length"
            ? "padLeft"
            : never;

type CapableFiniteNames<C, All = C> = C extends "forward"
  ? Allows<All, "assignable", "bringToFront" | "partition"> | "permutations" | "tail"
  : C extends "assignable"
    ? "fill" | "swapRanges"
    : C extends "bidirectional"
      ? Allows<All, "assignable", "nextPermutation" | "partition" | "remove" | "reverse"> | "permutations" | "tail"
      : C extends "randomAccess"
        ? Allows<All, "assignable", "partition"> | "permutations" | "tail"
        : C extends "slicing"
          ? Allows<All, "assignable", "partition"> | "permutations" | "tail"
          : C extends "length"
            ? "tail"
            : never;
