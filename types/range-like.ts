/**
 * What a range of your own needs for a single pass. Use it with `implements` or `satisfies`.
 *
 * @example
 * const ones = { empty: false, front: 1, popFront() {} } satisfies InputRangeLike<number>;
 * toArray(take(ones, 2)); // => [1, 1]
 */
export interface InputRangeLike<T> {
  readonly empty: boolean;
  readonly front: T;
  popFront(): void;
}

/**
 * What a range of your own needs to be read many times. `save()` returns a copy that moves on its own.
 *
 * @example
 * const countUp = (front: number): ForwardRangeLike<number> => ({
 *   empty: false,
 *   get front() { return front; },
 *   popFront: () => void front++,
 *   save: () => countUp(front),
 * });
 */
export interface ForwardRangeLike<T> extends InputRangeLike<T> {
  save(): ForwardRangeLike<T>;
}

/**
 * What a range of your own needs to be read from both ends.
 *
 * @example
 * const last = <T>(r: BidirectionalRangeLike<T>) => r.back;
 */
export interface BidirectionalRangeLike<T> extends ForwardRangeLike<T> {
  save(): BidirectionalRangeLike<T>;
  readonly back: T;
  popBack(): void;
}

/**
 * What a finite range of your own needs for random access. `opSlice` is optional, and adds slicing; a slice must have it too.
 *
 * @example
 * const middle = <T>(r: RandomAccessRangeLike<T>) => r.opIndex(r.length >> 1);
 */
export interface RandomAccessRangeLike<T> extends BidirectionalRangeLike<T> {
  save(): RandomAccessRangeLike<T>;
  readonly length: number;
  opIndex(index: number): T;
  opSlice?(lo: number, hi: number): Required<RandomAccessRangeLike<T>>;
}

/** What an infinite range of your own needs for random access. */
export interface InfiniteRandomAccessRangeLike<T> extends ForwardRangeLike<T> {
  save(): InfiniteRandomAccessRangeLike<T>;
  readonly infinite: true;
  opIndex(index: number): T;
}

/** An object, such as a container, that hands out a range of type `R`. */
export interface HasRange<R> {
  toRange(): R;
}
