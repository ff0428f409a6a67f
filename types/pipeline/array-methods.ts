import type { AfterAll } from "../after/after-all.js";
import type { After } from "../after/after.js";
import type { Narrowed } from "../callback.js";
import type { CapabilitiesOf } from "../capabilities-of.js";
import type { ElementType, ElementTypes, Held, Uninferred } from "../element-type.js";
import type { Notes } from "../notes.js";
import type { InputRangeLike } from "../range-like.js";
import type { Advised, AnnotateResult, AnnotateSeed } from "../type-argument.js";
import type { Pipeline } from "./pipeline.js";

// A user's declarations can spell out an alias but not a private interface, so these types use none.
type Spread = object & (Iterable<unknown> | InputRangeLike<unknown> | { toRange(): InputRangeLike<unknown> });

/** A value that is typed as widely as `object` may turn out to be any source. */
type PartOfEach<V> = V extends Spread ? V : Iterable<never> & object extends V ? Iterable<unknown> : readonly V[];

/** The source that `concat` makes of each value. As in `ElementType`, the object lets it resolve for a generic range. */
type Parts<Values> = {
  [K in keyof Values]: { value: Values[K] } extends { value: Spread } ? Values[K] : PartOfEach<Values[K]>;
};

/**
 * The parameters for `concat([{ kind: "b" }])`. The compiler infers `Values` with `kind: string`, which is no `T`, so the
 * arguments get a second look as objects of the type `T`. Any other call is refused, and goes to the next overload.
 */
type Refitted<T, Values extends unknown[], Called> = Called extends 0
  ? Values
  : { element: ElementTypes<Parts<Values>>[number] } extends { element: T }
    ? never[]
    : (Exclude<Extract<T, object>, Spread> | (object & Iterable<Extract<T, object>>))[];

type Nested = readonly unknown[] | { readonly " brand": { readonly element: unknown } };

/** What is inside `T`, or else `T` itself. */
type Opened<T> = T extends Nested ? ElementType<T> : T;

/** `T` at each level of opening, up to `Depth`, or up to ten if that is not known. */
type Levels<T, Depth, Done extends unknown[] = []> = [Depth] extends [Done["length"]]
  ? T
  : Done["length"] extends 10
    ? T
    : T | Levels<Opened<T>, Depth, [...Done, 0]>;

type Flattened<T, Depth> = [Depth] extends [0]
  ? T
  : [Depth] extends [1]
    ? Opened<T>
    : [Depth] extends [2]
      ? Opened<Opened<T>>
      : [Depth] extends [3]
        ? Opened<Opened<Opened<T>>>
        : Levels<T, number>;

/** The sources that `flat` may open. */
type Inner<T, Depth> = Extract<Levels<T, Depth>, Nested> | readonly unknown[];

/** The methods that arrays have, where no function has just their meaning. */
export interface ArrayMethods {
  /**
   * The elements, then each of `values`, as an array's `concat` joins them: an array, a range or another iterable
   * gives its elements, and anything else, even a string, is one element. To text, a string adds its characters.
   * It is a lazy view, as `chain` is.
   *
   * @example
   * from([1]).concat([2, 3], 4).toArray(); // => [1, 2, 3, 4]
   *
   * @needs Any source.
   * @keeps The same as `chain`.
   * @cost As for `chain`.
   */
  concat<S, Values extends unknown[], Called = true>(
    this: S,
    ...values: Refitted<ElementType<S>, Values, Called>
  ): Pipeline<
    ElementType<S>,
    AfterAll<"chain", [S, ...Parts<Values>]>,
    Notes<"concat", S, Called, AfterAll<"chain", [S, ...Parts<Values>]>>
  >;
  concat<S, Values extends unknown[], Called = true>(
    this: S,
    ...values: Values
  ): Pipeline<
    ElementTypes<[S, ...Parts<Values>]>[number],
    AfterAll<"chain", [S, ...Parts<Values>]>,
    Notes<"concat", S, Called, AfterAll<"chain", [S, ...Parts<Values>]>>
  >;
  /**
   * The index of the first element that passes `test`, or -1.
   *
   * @example
   * from([5, 8]).findIndex((x) => x > 5); // => 1
   *
   * @needs Any source. On an infinite one it returns only if an element passes.
   * @cost O(n), stopping at the first match.
   */
  findIndex<S>(this: S, test: (element: ElementType<S>) => unknown): number;
  /**
   * The elements, with those that are arrays or ranges opened, to `depth` levels. As in an array's `flat`, strings and
   * other elements stay as they are.
   *
   * @example
   * from([[1, 2], 3, [[4]]]).flat().toArray(); // => [1, 2, 3, [4]]
   *
   * @needs Any source.
   * @keeps The same as `flatMap`.
   * @cost O(1) to build, and O(depth) for each element.
   */
  flat<S, Depth extends number = 1, Called = true>(
    this: S,
    depth?: Depth,
  ): Pipeline<
    Flattened<ElementType<S>, Depth>,
    AfterAll<"flatMap", [S, Inner<ElementType<S>, Depth>]>,
    Notes<"flat", S, Called, AfterAll<"flatMap", [S, Inner<ElementType<S>, Depth>]>>
  >;
  /**
   * Whether some element from the index `from` on is `value`, by SameValueZero. Unlike `canFind`, it never takes a
   * function for a test. In text, a string is looked for as a subrange, as a string's own `includes` does.
   *
   * @example
   * from([1, NaN]).includes(NaN); // => true
   *
   * @needs Any source; a finite one if `from` is negative, which counts from the end.
   * @cost O(n), stopping at the first match.
   */
  includes<S>(this: S, value: ElementType<S>, from?: number): boolean;
  /**
   * The first index from `from` on at which the element is `value`, by `===`, or -1. In text, a string is looked for
   * as a subrange, and the index counts code points.
   *
   * @example
   * from([5, 8, 5]).indexOf(5, 1); // => 2
   *
   * @needs Any source; a finite one if `from` is negative, which counts from the end.
   * @cost O(n), stopping at the first match.
   */
  indexOf<S>(this: S, value: ElementType<S>, from?: number): number;
  /**
   * Each run of `size` neighbours, as a new array; none if there are fewer elements. `slide` gives ranges, takes a
   * step, and copies nothing.
   *
   * @example
   * from([1, 2, 3]).windows(2).toArray(); // => [[1, 2], [2, 3]]
   *
   * @needs Any source.
   * @keeps Every capability but `assignable`.
   * @cost O(1) to build, and O(size) for each window. A pass calls the callbacks under it once for each element.
   */
  windows<S, Called = true>(
    this: S,
    size: number,
  ): Pipeline<ElementType<S>[], After<"windows", CapabilitiesOf<S>>, Notes<"windows", S, Called>>;
}

/** Those of them that must reach the end. */
export interface FiniteArrayMethods {
  /**
   * The last element that passes `test`, or `undefined`. A type guard narrows the result.
   *
   * @example
   * from([1, 2, 3]).findLast((x) => x < 3); // => 2
   *
   * @needs A finite source.
   * @cost With `bidirectional`, one call of `test` for each element from the back to the match. Otherwise one pass.
   */
  findLast<S, F extends (element: ElementType<S>) => unknown = (element: ElementType<S>) => unknown, Seen = true>(
    this: Advised<S, Seen, AnnotateResult>,
    test: F,
  ): Narrowed<ElementType<S>, F> | undefined;
  /**
   * The index of the last element that passes `test`, or -1.
   *
   * @example
   * from([1, 2, 3]).findLastIndex((x) => x < 3); // => 1
   *
   * @needs A finite source.
   * @cost With `bidirectional`, one call of `test` for each element from the back to the match, and without `length` a walk to count the rest. Otherwise one pass.
   */
  findLastIndex<S>(this: S, test: (element: ElementType<S>) => unknown): number;
  /**
   * The elements as one string, as an array joins them: `separator` defaults to a comma, and `null` and
   * `undefined` are left blank. A range among them counts as a string if it is text, and otherwise as an array.
   *
   * @example
   * from([1, null, 3]).join(); // => "1,,3"
   *
   * @needs A finite source.
   * @cost O(n).
   */
  join(separator?: string): string;
  /**
   * The last index up to `from` at which the element is `value`, by `===`, or -1. Text is searched as by `indexOf`.
   *
   * @example
   * from([5, 8, 5]).lastIndexOf(5); // => 2
   *
   * @needs A finite source.
   * @cost As for `findLastIndex`; one pass with `from`, or for a string in text.
   */
  lastIndexOf<S>(this: S, value: ElementType<S>, from?: number): number;
  /**
   * Combines the elements from the left, starting with `seed`, or without one with the first element. An empty source
   * with no seed is a `RangeError`.
   *
   * @example
   * from([3, 9, 4]).reduce((a, b) => Math.max(a, b)); // => 9
   * from([1, 2]).reduce((text, x) => text + x, ">"); // => ">12"
   *
   * @needs A finite source.
   * @cost O(n).
   */
  reduce<S, A = ElementType<S>, Zero extends 0 = 0, Seen = true>(
    this: Advised<S, Seen, AnnotateSeed>,
    fn: (total: A, element: ElementType<S>) => A,
    ...seed: [seed: A] | (Held<ElementType<S>> extends Held<A> ? [] : never)
  ): Uninferred<A, Zero>;
}
