import {
  cache,
  cumulativeFold,
  dropWhile,
  each,
  filter,
  fold,
  group,
  map,
  memoize,
  type Range,
  reduce,
  refRange,
  retro,
  sum,
  takeWhile,
  toArray,
  uniq,
  until,
} from "caprange";
import { expectType } from "tsd";
import * as $ from "./support.js";
import { type F, type FB, type FBLRS, type FL, typeOf } from "./support.js";

typeOf(map($.endlessIndexed, String)).is<Range<string, F | "randomAccess" | "infinite">>();
typeOf(map($.generator, (x) => [x])).is<Range<number[]>>();
// @ts-expect-error a write would be lost
map($.array, (x) => x).front = 1;
// @ts-expect-error the callback gets the element alone
map($.array, (x: number, index: number) => x + index);
typeOf(filter($.endlessIndexed, Boolean)).is<Range<number, F | "infinite">>();
// @ts-expect-error the length is unknown
filter($.array, Boolean).length;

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

typeOf(refRange($.array)).is<Range<number, "length" | "assignable">>();
typeOf(refRange($.endlessIndexed)).is<Range<number, "infinite">>();
typeOf(memoize($.generator)).is<Range<number, F>>();
typeOf(memoize($.array)).is<Range<number, FL>>();
typeOf(cache($.array)).is<Range<number, FBLRS>>();
// @ts-expect-error a lent range has one position
refRange($.array).save();

typeOf(until($.array, (x) => x > 1, { inclusive: true })).is<Range<number, F | "assignable">>();
typeOf(until($.endlessInput, (x) => x > 1)).is<Range<number>>();
typeOf(takeWhile(new Set([1, null]), (x) => x !== null)).is<Range<number, F>>();
typeOf(dropWhile($.array, (x) => x > 1)).is<Range<number, FB | "assignable">>();
typeOf(dropWhile($.endlessIndexed, (x) => x > 1)).is<Range<number, F | "infinite">>();
// @ts-expect-error the end is unknown
retro(takeWhile($.array, (x) => x > 1));

typeOf(uniq($.array)).is<Range<number, FB>>();
typeOf(group($.endlessIndexed)).is<Range<[number, number], F | "infinite">>();
typeOf(cumulativeFold($.array, (text, x) => text + x, "")).is<Range<string, FL>>();
// @ts-expect-error the test must take the elements
uniq($.array, (a: string, b: string) => a === b);
// @ts-expect-error runs are counted from the front
group($.array).back;
// @ts-expect-error each total depends on all before it
cumulativeFold($.array, (a, b) => a + b, 0).opIndex(0);
