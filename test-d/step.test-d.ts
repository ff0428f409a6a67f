import {
  appender,
  type Appender,
  type BidirectionalRange,
  chain,
  isOutputRange,
  type IsOutputRange,
  map,
  nullSink,
  type OutputRange,
  popBackExactly,
  popBackN,
  popFrontExactly,
  popFrontN,
  put,
  putAll,
  range,
  type Range,
  tee,
} from "caprange";
import { testSources } from "caprange/testing";
import { expectType } from "tsd";
import * as $ from "./support.js";
import { type F, type FB, type FBLRS, type FBLRSA, type FL, typeOf } from "./support.js";

// range gives each kind of source its capabilities.
typeOf(range($.array)).is<Range<number, FBLRSA>>();
typeOf(range($.readonlyArray)).is<Range<number, FBLRS>>();
declare const pair: [number, string];
typeOf(range(pair)).is<Range<number | string, FBLRS>>();
typeOf(range("ab")).is<Range<string, FB>>();
typeOf(range(new Map<string, number>())).is<Range<[string, number], FL>>();
typeOf(range($.generator)).is<Range<number>>();
declare const either: number[] | string[];
typeOf(range(either)).is<Range<number | string, FBLRS>>();
declare const arrayOrSet: number[] | Set<number>;
typeOf(range(arrayOrSet)).is<Range<number, FL>>();
declare const finiteOrNot: typeof $.randomAccess | typeof $.endlessIndexed;
typeOf(range(finiteOrNot)).is<Range<number, F>>();
declare const anything: any;
typeOf(range(anything)).is<Range<any>>();
// @ts-expect-error not a source
range(1);
// @ts-expect-error it must be awaited
range(Promise.resolve([1]));
// @ts-expect-error the array is readonly
range($.readonlyArray).front = 1;
// @ts-expect-error a write could put a string where the tuple has a number
range(pair).front = "a";

// The pop helpers take cursors only.
expectType<number>(popFrontN($.input, 1));
expectType<number>(popBackN(testSources.bidirectional([1]), 1));
expectType<void>(popFrontExactly($.endlessInput, 1));
expectType<void>(popBackExactly($.bidirectional, 1));
// @ts-expect-error an array cannot be advanced
popFrontN($.array, 1);
// @ts-expect-error a string cannot be advanced
popFrontExactly("ab", 1);
// @ts-expect-error no back
popBackN($.forward, 1);
// @ts-expect-error an array cannot be advanced
popBackExactly($.array, 1);
export const trim = <T>(r: BidirectionalRange<T>): number => popBackN(r, 1);

// put takes one element, and putAll a source of them.
expectType<Appender<number>>(appender([1]));
declare const numbers: Appender<number>;
put(numbers, 1);
put(range($.array), 1);
put(testSources.assignable($.array), 1);
put((x: number) => x, 1);
put(nullSink, "a");
put(appender<number[]>(), [1]);
putAll(numbers, $.set);
declare const wide: (number | string)[];
putAll(range(wide), $.array);
putAll(testSources.assignable(wide), $.array);
// @ts-expect-error many, where one is wanted
put(numbers, [1]);
// @ts-expect-error one, where many are wanted
putAll(numbers, 1);
// @ts-expect-error a string among numbers
put(range($.array), "a");
// @ts-expect-error a string among numbers
put(testSources.assignable($.array), wide[0]);
// @ts-expect-error a string among numbers
putAll(numbers, wide);
// @ts-expect-error a string among numbers
putAll(testSources.assignable($.array), wide);
// @ts-expect-error an array cannot be advanced
put($.array, 1);
// @ts-expect-error the write would be lost
put(map($.array, Number), 1);
// @ts-expect-error the number might land among strings
put(chain($.array, ["a"]), 1);
// @ts-expect-error it would never return
putAll(numbers, $.endlessInput);
export function putTwice<T>(out: OutputRange<T>, element: T): void {
  put(out, element);
  putAll(out, [element]);
  tee([element], out);
}

declare function outputs<O, T = never>(): IsOutputRange<O, T>;
expectType<true>(outputs<Appender<number>>());
expectType<true>(outputs<Appender<number>, 1>());
expectType<false>(outputs<{ put(x: number): void }, number | string>());
expectType<true>(outputs<Range<number, "assignable">, number>());
expectType<false>(outputs<Range<number, "assignable"> | Range<number>>());
expectType<false>(outputs<number[]>());
expectType<false>(outputs<any>());
export function output(target: Appender<number> | number[], value: unknown): void {
  if (isOutputRange(target)) put(target, 1);
  else expectType<number[]>(target);
  // @ts-expect-error what it accepts is unknown
  if (isOutputRange(value)) put(value, 1);
}
