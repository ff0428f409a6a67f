import {
  each,
  extrema,
  type FiniteSource,
  fold,
  maxCount,
  maxElement,
  maxIndex,
  mean,
  minCount,
  minElement,
  minIndex,
  type Range,
  reduce,
  sum,
  toArray,
  walkLength,
} from "caprange";
import { expectType } from "tsd";
import * as $ from "./support.js";

// @ts-expect-error it would never return
toArray($.endlessForward);

expectType<[string, number][]>(toArray(new Map<string, number>()));
expectType<void>(each("ab", (x) => expectType<string>(x)));
expectType<string>(fold($.set, (text, x) => text + x, ""));
expectType<number>(reduce($.generator, (a, b) => a + b));
// @ts-expect-error it would never return
each($.endlessInput, String);
// @ts-expect-error it would never return
fold($.endlessInput, (a, b) => a + b, 0);
// @ts-expect-error it would never return
reduce($.endlessInput, (a, b) => a + b);
// @ts-expect-error the total has the type of the elements
reduce($.array, String);

expectType<number>(sum([1, 2] as const));
expectType<number>(sum([]));
expectType<number>(sum($.generator, 1));
expectType<bigint>(sum([1n], 0n));
// @ts-expect-error bigints need the seed
sum([1n]);
// @ts-expect-error the seed has the type of the elements
sum([1], 0n);
// @ts-expect-error numbers and bigints do not add
sum([1, 1n]);
// @ts-expect-error strings are not summed
sum(["1"]);
// @ts-expect-error nor are the code points of one
sum("12");
// @ts-expect-error it would never return
sum($.endlessForward);
export function totalOf<R extends Range<number>>(r: R): number {
  return sum(r);
}

// walkLength needs an end or a limit.
expectType<number>(walkLength("ab"));
expectType<number>(walkLength($.endlessInput, 3));
// @ts-expect-error it would never return
walkLength($.endlessInput);
// @ts-expect-error undefined is no limit
walkLength($.endlessInput, undefined);
export const measure = <S extends FiniteSource>(source: S): number => walkLength(source);
export const measureEither = (source: number[] | string): number => walkLength(source);

// A comparator may be left out only for elements that have a default order.
expectType<number>(minElement($.generator));
declare const records: { key: number }[];
expectType<{ key: number }>(maxElement(records, (a, b) => a.key - b.key));
expectType<[string, string]>(extrema("abc"));
expectType<[number, number]>(minCount($.set));
expectType<[Date, number]>(maxCount([new Date()]));
expectType<number>(minIndex("abc"));
expectType<number>(maxIndex(records, (a, b) => a.key - b.key));
expectType<number>(mean(Float64Array.of(1)));
// @ts-expect-error it would never return
minElement($.endlessForward);
// @ts-expect-error records have no default order
minElement(records);
// @ts-expect-error it would never return
maxElement($.endlessForward);
// @ts-expect-error records have no default order
maxElement(records);
// @ts-expect-error it would never return
extrema($.endlessForward);
// @ts-expect-error records have no default order
extrema(records);
// @ts-expect-error it would never return
minCount($.endlessForward);
// @ts-expect-error records have no default order
minCount(records);
// @ts-expect-error it would never return
maxCount($.endlessForward);
// @ts-expect-error records have no default order
maxCount(records);
// @ts-expect-error it would never return
minIndex($.endlessForward);
// @ts-expect-error records have no default order
minIndex(records);
// @ts-expect-error it would never return
maxIndex($.endlessForward);
// @ts-expect-error records have no default order
maxIndex(records);
// @ts-expect-error it would never return
mean($.endlessForward);
// @ts-expect-error records are not numbers
mean(records);

// With no seed, the first element decides which kind of sum it is.
declare const numbersOrBigints: number[] | bigint[];
expectType<number | bigint>(sum(numbersOrBigints));
