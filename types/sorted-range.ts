import type { Capability, When } from "./capability.js";
import type { HasRange, InputRangeLike } from "./range-like.js";
import type { Range, RangeBase, RangeCommon, RangeReaders, Reading, Sliced, Writing } from "./range.js";
import type { GroupRule, GroupsRule } from "./rules/nest.js";
import type { LowerBoundRule, UpperBoundRule } from "./rules/sort.js";

/**
 * The ways to search a sorted range that has the capabilities `C`. For an answer `d` places from where the search
 * starts, `"linear"` makes O(d) comparisons, `"trot"` O(√d) and `"gallop"` O(log d); `"binary"` makes O(log n).
 * All but `"linear"` need `randomAccess`, and those that start from the middle or the back need `length` too.
 *
 * @example
 * const policy: SearchPolicy = "gallop";
 * assumeSorted([1, 2, 3]).contains(2, policy); // => true
 */
export type SearchPolicy<C extends Capability = "randomAccess" | "length"> =
  | "linear"
  | (C extends "randomAccess" ? "trot" | "gallop" : never)
  | PoliciesWithEnd<When<C, "randomAccess", Extract<C, "length">>>;

type PoliciesWithEnd<C> = C extends "length" ? "binary" | "trotBackwards" | "gallopBackwards" : never;

/** Marks a range that is known to be in order. */
export interface Sorted {
  readonly " sorted": true;
}

/**
 * A sorted range, or a container that hands one out. `sort` and `assumeSorted` make one from any other source.
 *
 * @example
 * const both = (a: SortedSource<number>, b: SortedSource<number>) => setIntersection(a, b);
 */
export type SortedSource<T = unknown> = (InputRangeLike<T> & Sorted) | HasRange<InputRangeLike<T> & Sorted>;

/**
 * The members of every sorted range. They give no notes, as that takes a generic method. The compiler would then infer
 * through each search of a search, for minutes, to compare `from(r)` with `r` while `C` is unknown.
 */
export interface SortedBase<T, C extends Capability> extends Sorted {
  /**
   * The elements strictly before `value`.
   *
   * @example
   * toArray(assumeSorted([1, 2, 2, 3]).lowerBound(2)); // => [1]
   *
   * @needs Any sorted range.
   * @keeps Everything but `infinite` with `randomAccess` or `slicing`; otherwise `forward`.
   * @cost O(log n) at once with `randomAccess` or `slicing`; otherwise one comparison for each element read.
   */
  lowerBound(value: T, policy?: SearchPolicy<C>): SortedRange<T, LowerBoundRule<C>>;
  /**
   * The elements strictly after `value`.
   *
   * @example
   * toArray(assumeSorted([1, 2, 2, 3]).upperBound(2)); // => [3]
   *
   * @needs Any sorted range.
   * @keeps Every capability; `length` only with `randomAccess` or `slicing`.
   * @cost O(log n) at once with `randomAccess` or `slicing`; otherwise O(n), when the result is first read.
   */
  upperBound(value: T, policy?: SearchPolicy<C>): SortedRange<T, UpperBoundRule<C>>;
  /**
   * The elements that are neither before nor after `value`.
   *
   * @example
   * toArray(assumeSorted([1, 2, 2, 3]).equalRange(2)); // => [2, 2]
   *
   * @needs Any sorted range.
   * @keeps Everything but `infinite` with `randomAccess` or `slicing`; otherwise `forward`.
   * @cost O(log n) at once with `randomAccess` or `slicing`; otherwise O(n), as the result is read.
   */
  equalRange(value: T, policy?: SearchPolicy<C>): SortedRange<T, LowerBoundRule<C>>;
  /**
   * Whether some element is neither before nor after `value`.
   *
   * @example
   * assumeSorted([1, 2, 3]).contains(2); // => true
   *
   * @needs Any sorted range.
   * @cost O(log n) with `randomAccess` or `slicing`; otherwise O(n), stopping where `value` would be.
   */
  contains(value: T, policy?: SearchPolicy<C>): boolean;
  /**
   * The runs of elements that the comparator finds equal. The groups are like those of `chunkBy`, and cannot be written.
   *
   * @example
   * toArray(map(assumeSorted([1, 1, 2]).groupBy(), toArray)); // => [[1, 1], [2]]
   *
   * @needs Any sorted range.
   * @keeps `forward` and `infinite`.
   * @cost O(1) to build; one comparison for each pair of neighbours.
   */
  groupBy(): Range<Range<T, GroupRule<Exclude<C, "assignable">>>, GroupsRule<C>>;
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
  release(): Range<T, C>;
}

/** The members that capabilities add to a sorted range. */
export interface SortedReaders<T, C extends Capability> extends Omit<RangeReaders<T, C>, "opSlice"> {
  /**
   * The results of `lowerBound`, `equalRange` and `upperBound` together.
   *
   * @example
   * assumeSorted([1, 2, 2, 3]).trisect(2).map((part) => toArray(part)); // => [[1], [2, 2], [3]]
   *
   * @needs `forward`.
   * @keeps What those three keep.
   * @cost O(log n) at once with `randomAccess` or `slicing`; otherwise O(n) for each part, as it is read.
   */
  trisect(
    value: T,
    policy?: SearchPolicy<C>,
  ): [
    before: SortedRange<T, LowerBoundRule<C>>,
    equal: SortedRange<T, LowerBoundRule<C>>,
    after: SortedRange<T, UpperBoundRule<C>>,
  ];
  /** The elements from `lo` up to but not including `hi`, still sorted, in O(1). Throws a `RangeError` out of bounds. */
  opSlice(lo: number, hi: number): SortedRange<T, Sliced<C>>;
}

/** Which of the searches in `SortedReaders` the capabilities `C` offer. */
export type SortedKeys<C> = C extends "forward" | "bidirectional" | "randomAccess" | "slicing" ? "trisect" : never;

/**
 * A range that is in order and remembers its comparator. `C` is what the range underneath has. A write could break
 * the order, so `"assignable"` is withheld until `release()`.
 *
 * @example
 * const r: SortedRange<number, "randomAccess" | "length"> = sort([3, 1, 2]);
 * r.lowerBound(3).length; // => 2
 */
export type SortedRange<T, C extends Capability = never, Why = never> = SortedBase<T, C> &
  RangeBase<T, Exclude<C, "assignable">, Why> &
  RangeCommon &
  Pick<SortedReaders<T, C>, SortedKeys<C>> &
  Reading<SortedReaders<T, C>, Exclude<C, "assignable">> &
  Writing<T, Exclude<C, "assignable">>;
