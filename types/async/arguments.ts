import type { ComparatorArgument, Orderable } from "../callback.js";
import type { Held } from "../element-type.js";
import type { HasRange, InputRangeLike } from "../range-like.js";
import type { ReaderSource } from "./host.js";
import type { AsyncElementType, AsyncSource } from "./source.js";

// What the methods take, and what they make of it.

export type AsyncComparator<T> = (a: T, b: T) => number | PromiseLike<number>;

/** As `ComparatorArgument`, where the comparator may give a promise. */
export type AsyncComparatorArgument<T> = ComparatorArgument<T> | [compare: AsyncComparator<T>];

type Key<T, K> = (element: T) => K | PromiseLike<K>;

/** As `OrderedKey`, where the key may be a promise. */
export type AsyncOrderedKey<T> = Key<T, Orderable>;

type Spread = object &
  (
    | AsyncIterable<unknown>
    | ReaderSource<unknown>
    | Iterable<unknown>
    | InputRangeLike<unknown>
    | HasRange<InputRangeLike<unknown>>
  );

/** A value that is typed as widely as `object` may turn out to be any source. */
type PartOfEach<V> = V extends Spread ? V : Iterable<never> & object extends V ? AsyncSource : readonly V[];

/** The source that `concat` makes of each value. `Held` lets it resolve for a generic range. */
export type Parts<Values extends unknown[]> = {
  [K in keyof Values]: Held<Values[K]> extends Held<Spread> ? Values[K] : PartOfEach<Values[K]>;
};

type Nested = readonly unknown[] | { readonly " brand": unknown } | { readonly " async": unknown };

/** What is inside `T`, or else `T` itself. */
type Opened<T> = T extends Nested ? AsyncElementType<T> : T;

/** `T` at each level of opening, up to `Depth`, or up to ten if that is not known. */
type Levels<T, Depth, Done extends unknown[] = []> = [Depth] extends [Done["length"]]
  ? T
  : Done["length"] extends 10
    ? T
    : T | Levels<Opened<T>, Depth, [...Done, 0]>;

/** The elements that `flat` gives. */
export type Flattened<T, Depth> = [Depth] extends [0]
  ? T
  : [Depth] extends [1]
    ? Opened<T>
    : [Depth] extends [2]
      ? Opened<Opened<T>>
      : [Depth] extends [3]
        ? Opened<Opened<Opened<T>>>
        : Levels<T, number>;

/** The sources that `flat` may open. */
export type Opens<T, Depth> = Extract<Levels<T, Depth>, Nested> | readonly unknown[];
