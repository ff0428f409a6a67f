import {
  type Appender,
  bitwise,
  cache,
  cumulativeFold,
  enumerate,
  map,
  padLeft,
  padRight,
  radial,
  range,
  type Range,
  retro,
  substitute,
  tee,
} from "caprange";
import { testSources } from "caprange/testing";
import { expectType } from "tsd";
import * as $ from "./support.js";
import { type F, type FB, type FBL, type FBLR, type FBLRS, type FBLRSA, type FL, typeOf } from "./support.js";

typeOf(map($.array, String)).is<Range<string, FBLRS>>();

typeOf(retro($.readonlyArray)).is<Range<number, FBLRS>>();
declare const either: number[] | string[];
typeOf(retro(either)).is<Range<number | string, FBLRS>>();
typeOf(retro($.bidirectionalSized)).is<Range<number, FBL>>();
declare const anything: any;
typeOf(retro(anything)).is<Range<any, FB>>();
declare const arrayOrSet: number[] | Set<number>;
// @ts-expect-error one member of the union has no back
retro(arrayOrSet);
// @ts-expect-error it has no end
retro($.endlessIndexed);

declare const strings: string[];
typeOf(enumerate(strings)).is<Range<[number, string], FBLRS>>();
typeOf(enumerate("ab", 1)).is<Range<[number, string], F>>();
typeOf(enumerate(anything)).is<Range<[number, any]>>();
typeOf(padRight($.array, null, 3)).is<Range<number | null, FBLRS>>();
typeOf(padRight("ab", " ", 3)).is<Range<string, F>>();
typeOf(padRight($.generator, 0, 3)).is<Range<number>>();
typeOf(padLeft("ab", " ", 3)).is<Range<string, FB>>();
typeOf(padLeft($.array, 0, 3)).is<Range<number, FBLRS>>();
typeOf(padLeft($.inputSized, 0, 3)).is<Range<number, "length">>();
// @ts-expect-error counting would use it up
padLeft($.generator, 0, 3);

typeOf(radial($.array)).is<Range<number, FBLRSA>>();
typeOf(radial($.randomAccess, 1)).is<Range<number, FBLR>>();
// @ts-expect-error it has no middle
radial($.endlessIndexed);
// @ts-expect-error a string has no random access
radial("abc");

// bitwise.
typeOf(bitwise(Uint8Array.of(1))).is<Range<boolean, FBLRSA>>();
typeOf(bitwise([1n], 64)).is<Range<boolean, FBLRSA>>();
declare const digits: (0 | 1)[];
typeOf(bitwise(digits, 8)).is<Range<boolean, FBLRS>>();
typeOf(bitwise($.bidirectional, 8)).is<Range<boolean, F>>();
// @ts-expect-error a plain number has no width
bitwise($.array);
// @ts-expect-error strings have no bits
bitwise("ab", 8);

typeOf(map($.endlessIndexed, String)).is<Range<string, F | "randomAccess" | "infinite">>();
typeOf(map($.generator, (x) => [x])).is<Range<number[]>>();
// @ts-expect-error a write would be lost
map($.array, (x) => x).front = 1;
// @ts-expect-error the callback gets the element alone
map($.array, (x: number, index: number) => x + index);

typeOf(cache($.array)).is<Range<number, FBLRS>>();

typeOf(cumulativeFold($.array, (text, x) => text + x, "")).is<Range<string, FL>>();

// @ts-expect-error each total depends on all before it
cumulativeFold($.array, (a, b) => a + b, 0).opIndex(0);

// tee is a single pass.
typeOf(tee($.array, (x) => expectType<number>(x))).is<Range<number, "length" | "assignable">>();
declare const numbers: Appender<number>;
typeOf(tee($.endlessIndexed, numbers)).is<Range<number, "infinite">>();
declare const wide: (number | string)[];
typeOf(tee($.bidirectional, range(wide))).is<Range<number>>();
// @ts-expect-error a string among numbers
tee(wide, numbers);
// @ts-expect-error a string among numbers
tee(wide, range($.array));
// @ts-expect-error a string among numbers
tee(wide, testSources.assignable($.array));

typeOf(substitute($.array, 0, 1)).is<Range<number, FBLRS>>();
typeOf(substitute($.endlessIndexed, (x) => x < 0, 0)).is<Range<number, F | "randomAccess" | "infinite">>();
declare const rows: number[][];
typeOf(substitute(rows, [1], [2])).is<Range<number[], FBLRS>>();
typeOf(substitute($.array, [1], $.set, { by: "subrange" })).is<Range<number, F>>();
typeOf(substitute($.endlessInput, [1], [], { by: "subrange" })).is<Range<number, "infinite">>();
declare const eitherWay: "element" | "subrange";
typeOf(substitute(["a"], "a", "b", { by: eitherWay })).is<Range<string, F>>();
typeOf(substitute("a cat", "cat", "dog")).is<Range<string, F>>();
// @ts-expect-error a subrange needs `by`
substitute($.array, [1], [2]);
// @ts-expect-error a subrange is replaced by a source
substitute($.array, [1], 2, { by: "subrange" });
// @ts-expect-error the replacement is of another type
substitute($.array, 1, "a");
