import {
  cartesianProduct,
  chain,
  choose,
  chooseAmong,
  lockstep,
  permutations,
  type Range,
  repeat,
  retro,
  roundRobin,
  sort,
  toArray,
  zip,
  zipLongest,
  zipStrict,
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

// A spread array may be empty, so it cannot make a chain infinite.
declare const arrays: number[][];
typeOf(chain(...arrays)).is<Range<number, FBLRSA>>();
declare const endlessMany: (typeof $.endlessForward)[];
typeOf(chain(...endlessMany)).is<Range<number, F>>();
typeOf(chain($.endlessForward, ...arrays)).is<Range<number, F | "infinite">>();
typeOf(chain($.array, $.readonlyArray)).is<Range<number, FBLRS>>();
typeOf(chain($.array, $.generator)).is<Range<number>>();
declare const anything: any;
typeOf(chain($.array, anything)).is<Range<any>>();
expectType<never[]>(toArray(chain()));
// @ts-expect-error it would put a string into a number[]
chain($.array, ["a"]).front = "b";

// zip.
declare const strings: string[];
typeOf(zip($.array, strings)).is<Range<[number, string], FBLRSA>>();
typeOf(zip($.array, $.readonlyArray, $.array)).is<Range<[number, number, number], FBLRS>>();
typeOf(zip($.array, "ab")).is<Range<[number, string], F>>();
type Pair = [number, number];
typeOf(zip($.array, $.bidirectionalSized)).is<Range<Pair, FBL>>();
typeOf(zip($.array, $.endlessIndexed)).is<Range<Pair, FBLR>>();
typeOf(zip($.array, repeat(0))).is<Range<Pair, FBLRS>>();
typeOf(zip($.array, $.endlessInput)).is<Range<Pair, "length">>();
typeOf(zip($.forward, $.endlessIndexed)).is<Range<Pair, F>>();
type FRI = F | "randomAccess" | "infinite";
typeOf(zip($.endlessIndexed, repeat(0))).is<Range<Pair, FRI>>();
declare const either: number[] | string[];
typeOf(zip($.array, either)).is<Range<[number, number | string], FBLRS>>();
typeOf(zip($.array, anything)).is<Range<[number, any]>>();
typeOf(zip()).is<Range<[], FBLRSA>>();
typeOf(zip(...arrays)).is<Range<number[], FBLRSA>>();
declare const endlessIndexedMany: (typeof $.endlessIndexed)[];
typeOf(zip(...endlessIndexedMany)).is<Range<number[], F>>();
typeOf(zip(strings, ...endlessIndexedMany)).is<Range<[string, ...number[]], FBLR>>();
typeOf(zipStrict($.array, strings)).is<Range<[number, string], FBLRSA>>();
typeOf(zipLongest($.array, strings)).is<Range<[number | undefined, string | undefined], FBLRS>>();
typeOf(zipLongest($.array, $.endlessIndexed)).is<Range<[number | undefined, number | undefined], FRI>>();
typeOf(zipLongest(...endlessIndexedMany)).is<Range<(number | undefined)[], F>>();
zip($.array, strings).front = [1, "a"];
sort(zip($.array, strings), (x, y) => x[0] - y[0]);
// @ts-expect-error each place has its own type
zip($.array, strings).front = ["a", 1];
// @ts-expect-error one of the arrays is readonly
zip($.array, $.readonlyArray).front = [1, 2];
// @ts-expect-error the write could reach either array
zip($.array, either).front = [1, 2];
// @ts-expect-error the ends of a string cannot be lined up
zip($.array, "ab").back;

// lockstep.
lockstep([$.array, "ab"], (x, y, index) => expectType<[number, string, number]>([x, y, index]));
lockstep([$.endlessInput, strings], (x, y) => expectType<[number, string]>([x, y]));
lockstep(arrays, (...row) => row.length);
// @ts-expect-error it would never return
lockstep([$.endlessInput, $.endlessForward], () => {});
// @ts-expect-error the first elements are numbers
lockstep([$.array, strings], (x: string) => x);

// choose, chooseAmong and roundRobin have what all their sources have.
declare const flag: boolean;
typeOf(choose(flag, $.array, retro($.array))).is<Range<number, FBLRSA>>();
typeOf(choose(flag, $.array, strings)).is<Range<number | string, FBLRS>>();
typeOf(choose(flag, $.array, $.endlessIndexed)).is<Range<number, F>>();
typeOf(choose(flag, $.array, anything)).is<Range<any>>();
typeOf(chooseAmong(0, $.array, $.set, "a")).is<Range<number | string, F>>();
typeOf(chooseAmong(0, ...endlessIndexedMany)).is<Range<number, FRI>>();
typeOf(roundRobin($.array, $.array)).is<Range<number, FL | "assignable">>();
typeOf(roundRobin($.array, strings)).is<Range<number | string, FL>>();
typeOf(roundRobin($.array, $.endlessIndexed)).is<Range<number, F | "infinite">>();
typeOf(roundRobin(...endlessIndexedMany)).is<Range<number, F>>();
expectType<never[]>(toArray(roundRobin()));

typeOf(cartesianProduct($.array, ["a"], $.randomAccess)).is<Range<[number, string, number], FBLRS>>();
typeOf(cartesianProduct($.array, $.set)).is<Range<[number, number], FL>>();
typeOf(cartesianProduct($.generator, "ab")).is<Range<[number, string]>>();
typeOf(cartesianProduct($.endlessIndexed, $.array)).is<Range<[number, number], F>>();
typeOf(cartesianProduct($.endlessIndexed, $.endlessIndexed)).is<Range<[number, number], F | "infinite">>();
// @ts-expect-error the second source is read again for each element of the first
cartesianProduct($.array, $.generator);

typeOf(permutations("abc")).is<Range<string[], F>>();
// @ts-expect-error it would never yield
permutations($.endlessForward);
// @ts-expect-error a single pass cannot be saved
permutations($.generator);
