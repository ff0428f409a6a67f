import {
  assumeSorted,
  type Capability,
  chain,
  filter,
  isSorted,
  makeIndex,
  map,
  partialSort,
  randomShuffle,
  type Range,
  retro,
  sort,
  sortBy,
  type SortedRange,
  toArray,
  topN,
} from "caprange";
import { expectType } from "tsd";
import * as $ from "./support.js";
import { type F, type FB, type FBLR, type FBLRS, type FBLRSA, type FL, typeOf } from "./support.js";

// sort needs a finite source that can be written at any index.
const sorted = sort($.array);
typeOf(sorted).is<SortedRange<number, FBLRSA>>();
typeOf(sort(retro(chain($.array, Float64Array.of(1))))).is<SortedRange<number, FBLRSA>>();
declare const records: { id: number }[];
typeOf(sort(records, (a, b) => a.id - b.id)).is<SortedRange<{ id: number }, FBLRSA>>();
declare const either: number[] | string[];
typeOf(sort(either, () => 0)).is<SortedRange<number | string, FBLRS>>();
typeOf(sortBy(records, (r) => r.id)).is<SortedRange<{ id: number }, FBLRSA>>();
// @ts-expect-error records have no default order
sort(records);
// @ts-expect-error nor have these keys
sortBy($.array, (x) => [x]);
// @ts-expect-error a comparator returns a number
sort($.array, (a, b) => a < b);
// @ts-expect-error a map cannot be written
sort(map($.array, (x) => x));
// @ts-expect-error nor can a readonly array
sortBy($.readonlyArray, (x) => x);
// @ts-expect-error a filter has no indexes
sort(filter($.array, Boolean));
// @ts-expect-error it would never return
sort($.endlessIndexed as Range<number, "randomAccess" | "infinite" | "assignable">);

// A sorted range cannot be written until it is released.
// @ts-expect-error it would break the order
sorted.front = 1;
// @ts-expect-error it would break the order
sorted.opIndexAssign(1, 0);
// @ts-expect-error it would break the order
randomShuffle(sorted);
typeOf(retro(sorted)).is<Range<number, FBLRS>>();
typeOf(sorted.release()).is<Range<number, FBLRSA>>();
typeOf(assumeSorted($.readonlyArray).release()).is<Range<number, FBLRS>>();

// Saves, slices and the results of searches are sorted.
typeOf(sorted.save()).is<SortedRange<number, FBLRSA>>();
typeOf(sorted.opSlice(0, 1)).is<SortedRange<number, FBLRSA>>();
typeOf(sorted.lowerBound(1, "gallopBackwards")).is<SortedRange<number, FBLRSA>>();
typeOf(sorted.trisect(1)[2]).is<SortedRange<number, FBLRSA>>();
typeOf(assumeSorted($.randomAccess).equalRange(1)).is<SortedRange<number, FBLR>>();
typeOf(assumeSorted($.bidirectionalSized).lowerBound(1)).is<SortedRange<number, F>>();
typeOf(assumeSorted($.bidirectionalSized).upperBound(1)).is<SortedRange<number, FB>>();
typeOf(assumeSorted($.set)).is<SortedRange<number, FL>>();
typeOf(assumeSorted($.generator).equalRange(1, "linear")).is<SortedRange<number>>();
typeOf(assumeSorted($.endlessIndexed).lowerBound(1, "gallop")).is<SortedRange<number, FBLR>>();
typeOf(assumeSorted($.endlessForward).upperBound(1)).is<SortedRange<number, F | "infinite">>();
typeOf(sorted.groupBy()).is<Range<Range<number, FBLRS>, F>>();
typeOf(assumeSorted($.input).groupBy()).is<Range<Range<number>>>();
expectType<boolean>(assumeSorted($.input).contains(1));
// @ts-expect-error it would read a single pass three times
assumeSorted($.input).trisect(1);
// @ts-expect-error there are no slices underneath
assumeSorted($.randomAccess).opSlice(0, 1);
// @ts-expect-error a forward range is searched linearly
assumeSorted($.forwardSized).contains(1, "binary");
// @ts-expect-error an infinite range has no back to start from
assumeSorted($.endlessIndexed).contains(1, "trotBackwards");
// @ts-expect-error the value is an element
sorted.contains("1");
// @ts-expect-error it would never return
toArray(assumeSorted($.endlessForward));

// More capabilities make a subtype, and a sorted range is a range.
export const wider: SortedRange<number, F> = sorted;
export const plain: Range<number, FBLRS> = sorted;
// @ts-expect-error a range is not known to be sorted
export const claimed: SortedRange<number> = $.input;

export function rank<T, C extends Capability>(r: SortedRange<T, C | FBLR>, value: T): number {
  return r.lowerBound(value).length;
}
export function sortAll<T>(items: T[], compare: (a: T, b: T) => number): SortedRange<T, FBLR> {
  return sort(items, compare);
}

expectType<boolean>(isSorted($.generator));
expectType<number[]>(makeIndex("cab"));

typeOf(partialSort($.array, 1)).is<SortedRange<number, FBLRSA>>();
typeOf(topN($.array, 1)).is<Range<number, FBLRSA>>();

// @ts-expect-error it might never return
isSorted($.endlessInput);
// @ts-expect-error records have no default order
makeIndex(records);

// @ts-expect-error it cannot be written
partialSort($.sliceable, 1);
// @ts-expect-error it cannot be written
topN($.sliceable, 1);
