import type {
  BidirectionalRangeLike,
  ForwardRangeLike,
  HasRange,
  InfiniteRandomAccessRangeLike,
  InputRangeLike,
  RandomAccessRangeLike,
} from "./range-like.js";

/*
 * A function states its needs as one of these constraints. The compiler then lists the missing members on
 * the argument at fault, and generic callers compile.
 */

/**
 * Anything that a function accepts: a range, a container, a string, an array, a set, a map or an iterator.
 *
 * @example
 * const firstTwo = <S extends Source>(source: S) => take(source, 2);
 */
export type Source<T = unknown> =
  InputRangeLike<T> | HasRange<InputRangeLike<T>> | ArrayLike<T> | Iterable<T> | Iterator<T, unknown, undefined>;

/** Refuses what is known to be infinite. */
export interface Finite {
  readonly infinite?: false;
  readonly toRange?: () => { readonly empty: boolean; readonly infinite?: false };
}

/**
 * A source that is not known to be infinite.
 *
 * @example
 * const total = (prices: FiniteSource<number>) => sum(prices);
 */
export type FiniteSource<T = unknown> =
  // In this order, since the element type is inferred from the last `toRange` of an intersection.
  Finite & Source<T>;

/**
 * Admits what `ArrayLike` does, but shows that it may be a string even while `T` is unknown. Otherwise that question
 * stays open in a generic function, and each adaptor multiplies it.
 */
export interface ArrayOrString<T> extends ArrayLike<T> {
  readonly codePointAt?: unknown;
}

/** Admits nothing new. The compiler explains a refusal by the closest member of a union, and for an iterator this is it. */
export interface ForwardIterator<T> extends ForwardRangeLike<T> {
  readonly next?: unknown;
  readonly return?: unknown;
  readonly throw?: unknown;
}

/**
 * A source that can be read many times.
 *
 * @example
 * const twice = <S extends ForwardSource>(source: S) => chain(source, source);
 */
export type ForwardSource<T = unknown> =
  | ForwardIterator<T>
  | ForwardRangeLike<T>
  | HasRange<ForwardRangeLike<T>>
  | ArrayOrString<T>
  | ReadonlySet<T>
  | (ReadonlyMap<unknown, unknown> & Iterable<T>);

/**
 * A source that can be read from both ends.
 *
 * @example
 * const lastTwo = <S extends BidirectionalSource>(source: S) => take(retro(source), 2);
 */
export type BidirectionalSource<T = unknown> =
  BidirectionalRangeLike<T> | HasRange<BidirectionalRangeLike<T>> | ArrayOrString<T>;

/** A range that knows how many elements it has left. */
export interface SizedRangeLike<T> extends InputRangeLike<T> {
  readonly length: number;
}

/** An array, or an object shaped like one. A string is not: its elements are code points. */
export interface IndexedCollection<T> extends ArrayLike<T> {
  readonly codePointAt?: undefined;
}

/** A source that knows its length. */
export type SizedSource<T = unknown> =
  | SizedRangeLike<T>
  | HasRange<SizedRangeLike<T>>
  | IndexedCollection<T>
  | ReadonlySet<T>
  | (ReadonlyMap<unknown, unknown> & Iterable<T>);

/**
 * A finite source with random access.
 *
 * @example
 * const outwards = <S extends RandomAccessSource>(source: S) => radial(source);
 */
export type RandomAccessSource<T = unknown> =
  RandomAccessRangeLike<T> | HasRange<RandomAccessRangeLike<T>> | IndexedCollection<T>;

/** A source with random access, finite or infinite. */
export type IndexableSource<T = unknown> =
  RandomAccessSource<T> | InfiniteRandomAccessRangeLike<T> | HasRange<InfiniteRandomAccessRangeLike<T>>;

/** Marks a range whose elements can be written. */
export interface Assignable {
  readonly assignable: true;
}

/** An array that is neither readonly nor a tuple. A key of `0` would turn array literals into tuples. */
export type MutableArray<T> = T[] & { readonly 1?: undefined };

/** `MutableArray` by its few telling members, so that an error about a pipeline does not compare it with an array. */
export interface ArrayMembers<T> extends ArrayLike<T> {
  readonly splice: unknown;
  readonly copyWithin: unknown;
}

export type WritableArray<T> = ArrayMembers<T> & { readonly 1?: undefined };

/** Any typed array. */
export interface TypedArrayLike<T> extends ArrayLike<T> {
  readonly BYTES_PER_ELEMENT: number;
}

/** A source whose elements can be written. `R` is what else is asked of it when it is a range. */
export type AssignableSource<T = unknown, R = InputRangeLike<T>> =
  (R & Assignable) | HasRange<R & Assignable> | WritableArray<T> | TypedArrayLike<T>;

/** A range that can be written at any index. */
export interface IndexAssignable<T> extends Assignable {
  opIndexAssign(value: T, index: number): void;
}

/**
 * A finite source that can be read and written at any index.
 *
 * @example
 * const sortDown = (numbers: AssignableRandomAccessSource<number>) => sort(numbers, (a, b) => b - a);
 */
export type AssignableRandomAccessSource<T = unknown> = AssignableSource<
  T,
  RandomAccessRangeLike<T> & IndexAssignable<T>
>;
