import { chain, drop, dropBack, filter, map, type Range, retro, take, toArray } from "caprange";
import { expectType } from "tsd";
import * as $ from "./support.js";
import { type F, type FB, type FBLR, type FBLRS, type FBLRSA, type FL, typeOf } from "./support.js";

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
