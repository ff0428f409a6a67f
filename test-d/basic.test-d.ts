import {
  type BidirectionalRange,
  type Capability,
  chain,
  drop,
  dropBack,
  dropBackExactly,
  dropBackOne,
  dropExactly,
  dropOne,
  filter,
  map,
  type RandomAccessRange,
  range,
  type Range,
  retro,
  stride,
  take,
  toArray,
} from "caprange";
import { expectType } from "tsd";
import * as $ from "./support.js";
import { type F, type FB, type FBL, type FBLR, type FBLRS, type FBLRSA, type FL, typeOf } from "./support.js";

// retro and chain show a member exactly when every input has it.
typeOf(retro(chain($.array, Float64Array.of(1)))).is<Range<number, FBLRSA>>();
typeOf(retro(chain($.array, "ab"))).is<Range<number | string, FB>>();
typeOf(chain($.array, $.set)).is<Range<number, FL>>();
typeOf(chain($.array, $.endlessIndexed)).is<Range<number, F | "randomAccess" | "infinite">>();
typeOf(chain($.array, ["a"])).is<Range<number | string, FBLRS>>();
// @ts-expect-error a string has no random access
retro(chain($.array, "ab")).opIndex(0);
// @ts-expect-error a Set has no back
retro(chain($.array, $.set));

typeOf(take($.bidirectional, 1)).is<Range<number, F>>();
typeOf(take($.endlessIndexed, 1)).is<Range<number, FBLR>>();
typeOf(take([1, "a"] as const, 1)).is<Range<1 | "a", FBLRS>>();
typeOf(drop($.array, 1)).is<Range<number, FBLRSA>>();
// @ts-expect-error a forward range has no back
dropBack($.forward, 1);

typeOf(map($.array, String)).is<Range<string, FBLRS>>();
typeOf(filter($.array, (x) => x > 1)).is<Range<number, FB | "assignable">>();
expectType<number[]>(toArray(filter([1, null], (x) => x !== null)));
// @ts-expect-error it would never return
toArray($.endlessForward);

// filter narrows by a guard of any width, and by nothing else.
declare const mixed: (1 | "a" | null)[];
declare function isString(x: unknown): x is string;
declare function isDefined<T>(x: T): x is NonNullable<T>;
expectType<"a"[]>(toArray(filter(mixed, isString)));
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

// range gives each kind of source its capabilities.
declare const either: number[] | string[];
declare const arrayOrSet: number[] | Set<number>;
declare const finiteOrNot: typeof $.randomAccess | typeof $.endlessIndexed;
declare const pair: [number, string];
declare const anything: any;
typeOf(range($.array)).is<Range<number, FBLRSA>>();
typeOf(range($.readonlyArray)).is<Range<number, FBLRS>>();
typeOf(range(pair)).is<Range<number | string, FBLRS>>();
typeOf(range("ab")).is<Range<string, FB>>();
typeOf(range(new Map<string, number>())).is<Range<[string, number], FL>>();
typeOf(range($.generator)).is<Range<number>>();
typeOf(range(either)).is<Range<number | string, FBLRS>>();
typeOf(range(arrayOrSet)).is<Range<number, FL>>();
typeOf(range(finiteOrNot)).is<Range<number, F>>();
typeOf(range(anything)).is<Range<any>>();
// @ts-expect-error not a source
range(1);
// @ts-expect-error it must be awaited
range(Promise.resolve([1]));
// @ts-expect-error the array is readonly
range($.readonlyArray).front = 1;
// @ts-expect-error a write could put a string where the tuple has a number
range(pair).front = "a";

typeOf(retro($.readonlyArray)).is<Range<number, FBLRS>>();
typeOf(retro(either)).is<Range<number | string, FBLRS>>();
typeOf(retro($.bidirectionalSized)).is<Range<number, FBL>>();
typeOf(retro(anything)).is<Range<any, FB>>();
// @ts-expect-error one member of the union has no back
retro(arrayOrSet);
// @ts-expect-error it has no end
retro($.endlessIndexed);

// A spread array may be empty, so it cannot make a chain infinite.
declare const arrays: number[][];
declare const endlessMany: (typeof $.endlessForward)[];
typeOf(chain(...arrays)).is<Range<number, FBLRSA>>();
typeOf(chain(...endlessMany)).is<Range<number, F>>();
typeOf(chain($.endlessForward, ...arrays)).is<Range<number, F | "infinite">>();
typeOf(chain($.array, $.readonlyArray)).is<Range<number, FBLRS>>();
typeOf(chain($.array, $.generator)).is<Range<number>>();
typeOf(chain($.array, anything)).is<Range<any>>();
expectType<never[]>(toArray(chain()));
// @ts-expect-error it would put a string into a number[]
chain($.array, ["a"]).front = "b";

typeOf(take(either, 1)).is<Range<number | string, FBLRS>>();
typeOf(take($.set, 1)).is<Range<number, FL>>();
typeOf(take($.endlessInput, 1)).is<Range<number, "length">>();
typeOf(take(anything, 1)).is<Range<any>>();
// @ts-expect-error a generator may have fewer
take($.generator, 1).length;

typeOf(drop($.endlessIndexed, 1)).is<Range<number, F | "randomAccess" | "infinite">>();
typeOf(dropExactly($.inputSized, 1)).is<Range<number, "length">>();
typeOf(dropOne(pair)).is<Range<number | string, FBLRS>>();
typeOf(dropBack("ab", 1)).is<Range<string, FB>>();
typeOf(dropBackExactly($.array, 1)).is<Range<number, FBLRSA>>();
typeOf(dropBackOne($.readonlyArray)).is<Range<number, FBLRS>>();
// @ts-expect-error a Set has no back
dropBackExactly($.set, 1);
// @ts-expect-error a generator has no back
dropBackOne($.generator);

// Generic callers see what their constraint guarantees, and their own callers get the exact capabilities.
function inner<T, C extends Capability>(r: Range<T, C | "bidirectional">) {
  const result = retro(dropBackOne(dropOne(r)));
  const ends: T[] = [result.front, result.back, chain(r, result).back, take(r, 1).save().front];
  // @ts-expect-error nothing says that it has a length
  result.length;
  return ends.length ? result : result.save();
}
function mirrored<R extends BidirectionalRange<number>>(r: R) {
  const result = chain(r, retro(r));
  const ends: number[] = [result.front, result.back, drop(r, 1).back];
  return ends.length ? result : result.save();
}
export function lastOfFirst<T>(r: RandomAccessRange<T>): T {
  return take(r, 3).back;
}
typeOf(inner($.sliceable)).is<Range<number, FBLRS>>();
typeOf(inner($.bidirectional)).is<Range<number, FB>>();
typeOf(mirrored($.randomAccess)).is<Range<number, FBLR>>();
typeOf(mirrored($.bidirectional)).is<Range<number, FB>>();
// @ts-expect-error a forward range has no back
inner($.forward);

// Fifty adaptors in a row keep their exact type.
const stage1 = retro(take(drop(chain(stride($.array, 1), $.array), 1), 9));
const stage2 = retro(take(drop(chain(stride(stage1, 1), $.array), 1), 9));
const stage3 = retro(take(drop(chain(stride(stage2, 1), $.array), 1), 9));
const stage4 = retro(take(drop(chain(stride(stage3, 1), $.array), 1), 9));
const stage5 = retro(take(drop(chain(stride(stage4, 1), $.array), 1), 9));
const stage6 = retro(take(drop(chain(stride(stage5, 1), $.array), 1), 9));
const stage7 = retro(take(drop(chain(stride(stage6, 1), $.array), 1), 9));
const stage8 = retro(take(drop(chain(stride(stage7, 1), $.array), 1), 9));
const stage9 = retro(take(drop(chain(stride(stage8, 1), $.array), 1), 9));
const stage10 = retro(take(drop(chain(stride(stage9, 1), $.array), 1), 9));
typeOf(stage10).is<Range<number, FBLRSA>>();
