import {
  drop,
  dropBack,
  dropBackExactly,
  dropBackOne,
  dropExactly,
  dropOne,
  dropWhile,
  filter,
  indexed,
  type Range,
  retro,
  stride,
  tail,
  take,
  takeExactly,
  takeNone,
  takeOne,
  takeWhile,
  toArray,
  uniq,
  until,
} from "caprange";
import { expectType } from "tsd";
import * as $ from "./support.js";
import { type F, type FB, type FBL, type FBLR, type FBLRS, type FBLRSA, type FL, typeOf } from "./support.js";

typeOf(take($.bidirectional, 1)).is<Range<number, F>>();
typeOf(take($.endlessIndexed, 1)).is<Range<number, FBLR>>();
typeOf(take([1, "a"] as const, 1)).is<Range<1 | "a", FBLRS>>();
typeOf(drop($.array, 1)).is<Range<number, FBLRSA>>();
// @ts-expect-error a forward range has no back
dropBack($.forward, 1);

typeOf(filter($.array, (x) => x > 1)).is<Range<number, FB | "assignable">>();
expectType<number[]>(toArray(filter([1, null], (x) => x !== null)));

// filter narrows by a guard of any width, and by nothing else.
declare const mixed: (1 | "a" | null)[];
declare function isString(x: unknown): x is string;
expectType<"a"[]>(toArray(filter(mixed, isString)));
declare function isDefined<T>(x: T): x is NonNullable<T>;
expectType<(1 | "a")[]>(toArray(filter(mixed, isDefined)));
expectType<(1 | "a" | null)[]>(toArray(filter(mixed, Boolean)));
// @ts-expect-error the annotation cannot narrow
export const ones: Range<1> = filter($.array, (x) => x > 0);
export function keep<T>(r: Range<T>, test: (x: T) => boolean): Range<T> {
  return filter(r, test);
}

// `front` is writable exactly where the range is assignable.
take($.array, 1).front = 1;
// @ts-expect-error: not assignable
take($.readonlyArray, 1).front = 1;

declare const either: number[] | string[];
typeOf(take(either, 1)).is<Range<number | string, FBLRS>>();
typeOf(take($.set, 1)).is<Range<number, FL>>();
typeOf(take($.endlessInput, 1)).is<Range<number, "length">>();
declare const anything: any;
typeOf(take(anything, 1)).is<Range<any>>();
// @ts-expect-error a generator may have fewer
take($.generator, 1).length;

typeOf(drop($.endlessIndexed, 1)).is<Range<number, F | "randomAccess" | "infinite">>();
typeOf(dropExactly($.inputSized, 1)).is<Range<number, "length">>();
declare const pair: [number, string];
typeOf(dropOne(pair)).is<Range<number | string, FBLRS>>();
typeOf(dropBack("ab", 1)).is<Range<string, FB>>();
typeOf(dropBackExactly($.array, 1)).is<Range<number, FBLRSA>>();
typeOf(dropBackOne($.readonlyArray)).is<Range<number, FBLRS>>();
// @ts-expect-error a Set has no back
dropBackExactly($.set, 1);
// @ts-expect-error a generator has no back
dropBackOne($.generator);

// stride, enumerate and padRight find their back from the length.
typeOf(stride($.array, 2)).is<Range<number, FBLRSA>>();
typeOf(stride($.bidirectional, 2)).is<Range<number, F>>();
typeOf(stride($.bidirectionalSized, 2)).is<Range<number, FBL>>();
type FRI = F | "randomAccess" | "infinite";
typeOf(stride($.endlessIndexed, 2)).is<Range<number, FRI>>();

// @ts-expect-error the last step of a string is unknown
retro(stride("abc", 2));

declare const strings: string[];
typeOf(indexed(strings, $.readonlyArray)).is<Range<string, FBLRSA>>();
typeOf(indexed($.readonlyArray, $.array)).is<Range<number, FBLRS>>();
typeOf(indexed(strings, $.generator)).is<Range<string, "assignable">>();
typeOf(indexed($.endlessIndexed, $.set)).is<Range<number, FL>>();
// @ts-expect-error a Set has no random access
indexed($.set, [0]);
// @ts-expect-error indexes are numbers
indexed($.array, strings);

// The relatives of take.
typeOf(takeExactly($.generator, 2)).is<Range<number, "length">>();
typeOf(takeExactly("ab", 2)).is<Range<string, FL>>();
typeOf(takeExactly($.endlessIndexed, 2)).is<Range<number, FBLR>>();
typeOf(takeNone($.array)).is<Range<number, FBLRSA>>();
typeOf(takeOne($.generator)).is<Range<number, "length">>();
typeOf(takeOne($.endlessForward)).is<Range<number, FBLRS>>();
typeOf(takeOne($.array)).is<Range<number, FBLRSA>>();
typeOf(tail("abc", 2)).is<Range<string, FBL>>();
typeOf(tail($.inputSized, 2)).is<Range<number, "length">>();
// @ts-expect-error counting would use it up
tail($.generator, 2);
// @ts-expect-error it has no end
tail($.endlessForward, 2);

typeOf(filter($.endlessIndexed, Boolean)).is<Range<number, F | "infinite">>();
// @ts-expect-error the length is unknown
filter($.array, Boolean).length;

typeOf(until($.array, (x) => x > 1, { inclusive: true })).is<Range<number, F | "assignable">>();
typeOf(until($.endlessInput, (x) => x > 1)).is<Range<number>>();
typeOf(takeWhile(new Set([1, null]), (x) => x !== null)).is<Range<number, F>>();
typeOf(dropWhile($.array, (x) => x > 1)).is<Range<number, FB | "assignable">>();
typeOf(dropWhile($.endlessIndexed, (x) => x > 1)).is<Range<number, F | "infinite">>();
// @ts-expect-error the end is unknown
retro(takeWhile($.array, (x) => x > 1));

typeOf(uniq($.array)).is<Range<number, FB>>();

// @ts-expect-error the test must take the elements
uniq($.array, (a: string, b: string) => a === b);
