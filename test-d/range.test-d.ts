import {
  type BidirectionalRange,
  bitwise,
  type Capability,
  choose,
  chooseAmong,
  cycle,
  enumerate,
  generate,
  inclusiveRange,
  indexed,
  iota,
  lockstep,
  only,
  padLeft,
  padRight,
  radial,
  type RandomAccessRange,
  type Range,
  recurrence,
  repeat,
  restrict,
  retro,
  roundRobin,
  sequence,
  sort,
  stride,
  tail,
  takeExactly,
  takeNone,
  takeOne,
  toArray,
  zip,
  zipLongest,
  zipStrict,
} from "caprange";
import { expectType } from "tsd";
import * as $ from "./support.js";
import { type F, type FB, type FBL, type FBLR, type FBLRS, type FBLRSA, type FL, typeOf } from "./support.js";

type FRI = F | "randomAccess" | "infinite";
type FRSI = FRI | "slicing";
type Pair = [number, number];

declare const strings: string[];
declare const either: number[] | string[];
declare const arrays: number[][];
declare const endlessMany: (typeof $.endlessIndexed)[];
declare const anything: any;
declare const flag: boolean;

// iota and inclusiveRange widen their literals, and keep numbers and bigints apart.
typeOf(iota(3)).is<Range<number, FBLRS>>();
typeOf(iota(0, 9, 2)).is<Range<number, FBLRS>>();
typeOf(iota(0n, 9n)).is<Range<bigint, FBLRS>>();
typeOf(inclusiveRange(0, 255)).is<Range<number, FBLRS>>();
typeOf(inclusiveRange(0n, 1n)).is<Range<bigint, FBLRS>>();
// @ts-expect-error numbers and bigints do not mix
iota(0, 9n);
// @ts-expect-error nor in the step
iota(0n, 9n, 2);
// @ts-expect-error an end that is undefined would turn the beginning into the end
iota(5, undefined);
// @ts-expect-error numbers and bigints do not mix
inclusiveRange(0n, 1);
// @ts-expect-error the write would be lost
iota(3).front = 1;

// Ranges made from values and functions.
declare const maybeCount: [] | [number];
typeOf(repeat("a")).is<Range<string, FRSI>>();
typeOf(repeat("a", 2)).is<Range<string, FBLRS>>();
typeOf(repeat("a", ...maybeCount)).is<Range<string, F>>();
// @ts-expect-error the type must say whether it ends
repeat("a", undefined);
// @ts-expect-error it would never return
toArray(repeat(1));
typeOf(only(1, "a")).is<Range<number | string, FBLRS>>();
typeOf(only([1])).is<Range<number[], FBLRS>>();
typeOf(only()).is<Range<never, FBLRS>>();
typeOf(generate(Math.random)).is<Range<number, "infinite">>();
// @ts-expect-error a single pass
generate(Math.random).save();
typeOf(sequence((n) => n.toFixed())).is<Range<string, FRSI>>();
// @ts-expect-error it has no end
sequence((n) => n).back;
typeOf(recurrence([1, 1], (a, b) => a + b)).is<Range<number, F | "infinite">>();
typeOf(recurrence([1n], (a, n) => a * BigInt(n))).is<Range<bigint, F | "infinite">>();
typeOf(recurrence(["a", "b"], (a, b, n) => a + b + n.toFixed())).is<Range<string, F | "infinite">>();
typeOf(recurrence($.array, (...terms) => terms.length)).is<Range<number, F | "infinite">>();
// @ts-expect-error the next term has the type of the first ones
recurrence([1], (a) => String(a));
// @ts-expect-error there is one term, then the index
recurrence([1], (a: number, b: number, n: number) => a + b + n);

// restrict keeps what is certainly named, present and supported.
declare const names: Capability[];
declare const oneName: "forward" | "length";
typeOf(restrict($.array)).is<Range<number>>();
typeOf(restrict($.array, "forward", "length")).is<Range<number, FL>>();
typeOf(restrict($.set, "forward", "bidirectional")).is<Range<number, F>>();
typeOf(restrict($.array, "forward", "randomAccess")).is<Range<number, F>>();
typeOf(restrict($.array, "bidirectional")).is<Range<number>>();
typeOf(restrict($.endlessIndexed, "forward", "randomAccess", "infinite")).is<Range<number, FRI>>();
typeOf(restrict($.array, "forward", ...names)).is<Range<number, F>>();
typeOf(restrict($.array, oneName)).is<Range<number>>();
// @ts-expect-error not a capability
restrict($.array, "sideways");

// stride, enumerate and padRight find their back from the length.
typeOf(stride($.array, 2)).is<Range<number, FBLRSA>>();
typeOf(stride($.bidirectional, 2)).is<Range<number, F>>();
typeOf(stride($.bidirectionalSized, 2)).is<Range<number, FBL>>();
typeOf(stride($.endlessIndexed, 2)).is<Range<number, FRI>>();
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
// @ts-expect-error the last step of a string is unknown
retro(stride("abc", 2));

// zip.
typeOf(zip($.array, strings)).is<Range<[number, string], FBLRSA>>();
typeOf(zip($.array, $.readonlyArray, $.array)).is<Range<[number, number, number], FBLRS>>();
typeOf(zip($.array, "ab")).is<Range<[number, string], F>>();
typeOf(zip($.array, $.bidirectionalSized)).is<Range<Pair, FBL>>();
typeOf(zip($.array, $.endlessIndexed)).is<Range<Pair, FBLR>>();
typeOf(zip($.array, repeat(0))).is<Range<Pair, FBLRS>>();
typeOf(zip($.array, $.endlessInput)).is<Range<Pair, "length">>();
typeOf(zip($.forward, $.endlessIndexed)).is<Range<Pair, F>>();
typeOf(zip($.endlessIndexed, repeat(0))).is<Range<Pair, FRI>>();
typeOf(zip($.array, either)).is<Range<[number, number | string], FBLRS>>();
typeOf(zip($.array, anything)).is<Range<[number, any]>>();
typeOf(zip()).is<Range<[], FBLRSA>>();
typeOf(zip(...arrays)).is<Range<number[], FBLRSA>>();
typeOf(zip(...endlessMany)).is<Range<number[], F>>();
typeOf(zip(strings, ...endlessMany)).is<Range<[string, ...number[]], FBLR>>();
typeOf(zipStrict($.array, strings)).is<Range<[number, string], FBLRSA>>();
typeOf(zipLongest($.array, strings)).is<Range<[number | undefined, string | undefined], FBLRS>>();
typeOf(zipLongest($.array, $.endlessIndexed)).is<Range<[number | undefined, number | undefined], FRI>>();
typeOf(zipLongest(...endlessMany)).is<Range<(number | undefined)[], F>>();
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

// cycle, radial and indexed.
typeOf(cycle($.array)).is<Range<number, FRSI | "assignable">>();
typeOf(cycle("ab")).is<Range<string, F | "infinite">>();
typeOf(cycle($.endlessInput)).is<Range<number, "infinite">>();
// @ts-expect-error a single pass cannot start again
cycle($.generator);
typeOf(radial($.array)).is<Range<number, FBLRSA>>();
typeOf(radial($.randomAccess, 1)).is<Range<number, FBLR>>();
// @ts-expect-error it has no middle
radial($.endlessIndexed);
// @ts-expect-error a string has no random access
radial("abc");
typeOf(indexed(strings, $.readonlyArray)).is<Range<string, FBLRSA>>();
typeOf(indexed($.readonlyArray, $.array)).is<Range<number, FBLRS>>();
typeOf(indexed(strings, $.generator)).is<Range<string, "assignable">>();
typeOf(indexed($.endlessIndexed, $.set)).is<Range<number, FL>>();
// @ts-expect-error a Set has no random access
indexed($.set, [0]);
// @ts-expect-error indexes are numbers
indexed($.array, strings);

// choose, chooseAmong and roundRobin have what all their sources have.
typeOf(choose(flag, $.array, retro($.array))).is<Range<number, FBLRSA>>();
typeOf(choose(flag, $.array, strings)).is<Range<number | string, FBLRS>>();
typeOf(choose(flag, $.array, $.endlessIndexed)).is<Range<number, F>>();
typeOf(choose(flag, $.array, anything)).is<Range<any>>();
typeOf(chooseAmong(0, $.array, $.set, "a")).is<Range<number | string, F>>();
typeOf(chooseAmong(0, ...endlessMany)).is<Range<number, FRI>>();
typeOf(roundRobin($.array, $.array)).is<Range<number, FL | "assignable">>();
typeOf(roundRobin($.array, strings)).is<Range<number | string, FL>>();
typeOf(roundRobin($.array, $.endlessIndexed)).is<Range<number, F | "infinite">>();
typeOf(roundRobin(...endlessMany)).is<Range<number, F>>();
expectType<never[]>(toArray(roundRobin()));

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

// bitwise.
declare const digits: (0 | 1)[];
typeOf(bitwise(Uint8Array.of(1))).is<Range<boolean, FBLRSA>>();
typeOf(bitwise([1n], 64)).is<Range<boolean, FBLRSA>>();
typeOf(bitwise(digits, 8)).is<Range<boolean, FBLRS>>();
typeOf(bitwise($.bidirectional, 8)).is<Range<boolean, F>>();
// @ts-expect-error a plain number has no width
bitwise($.array);
// @ts-expect-error strings have no bits
bitwise("ab", 8);

// Generic callers see what their constraint guarantees, and their own callers get the exact capabilities.
export function ends<T, C extends Capability>(r: Range<T, C | FBLR>): T[] {
  return [
    stride(r, 2).back,
    enumerate(r).opIndex(0)[1],
    zip(r, r).back[0],
    zip(r, strings).opIndex(0)[0],
    cycle(r).opIndex(9),
    radial(r).back,
    tail(r as Range<T, FBLR>, 1).back,
    takeExactly(r, 1).back,
    takeOne(r).back,
    indexed(r, [0]).back,
    choose(flag, r, r).back,
    roundRobin(r, r).save().front,
    padLeft(r, r.front, 2).back,
  ];
}
export function constrained<R extends RandomAccessRange<number>>(r: R): number[] {
  return [
    stride(r, 2).opIndex(0),
    enumerate(r).opIndex(0)[1],
    zip(r, r).length,
    zip(r, r).save().front[0],
    cycle(r).opIndex(9),
    radial(r).back,
    tail(r, 1).back,
    takeOne(r).back,
    bitwise(r, 8).length,
    choose(flag, r, retro(r)).back,
    chooseAmong(0, r, $.array).back,
    roundRobin(r, retro(r)).save().front,
  ];
}
function everyOther<T, C extends Capability>(r: Range<T, C>) {
  return enumerate(stride(r, 2));
}
function paired<R extends BidirectionalRange<number>>(r: R) {
  return zip(r, retro(r));
}
typeOf(everyOther($.sliceable)).is<Range<Pair, FBLRS>>();
typeOf(everyOther($.bidirectional)).is<Range<Pair, F>>();
typeOf(paired($.bidirectionalSized)).is<Range<Pair, FBL>>();

// Rules that read their argument twice must stay cheap when they are stacked over an unknown `C`.
export function stacked<T, C extends Capability>(r: Range<T, C | FBL>): T {
  const thinned = stride(stride(stride(stride(r, 2), 2), 2), 2);
  return zip(enumerate(thinned), retro(r)).back[1];
}
