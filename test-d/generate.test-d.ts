import {
  cycle,
  generate,
  inclusiveRange,
  iota,
  only,
  type Range,
  recurrence,
  repeat,
  sequence,
  toArray,
} from "caprange";
import * as $ from "./support.js";
import { type F, type FBLRS, typeOf } from "./support.js";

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
type FRI = F | "randomAccess" | "infinite";
type FRSI = FRI | "slicing";
typeOf(repeat("a")).is<Range<string, FRSI>>();
typeOf(repeat("a", 2)).is<Range<string, FBLRS>>();
declare const maybeCount: [] | [number];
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

// cycle, radial and indexed.
typeOf(cycle($.array)).is<Range<number, FRSI | "assignable">>();
typeOf(cycle("ab")).is<Range<string, F | "infinite">>();
typeOf(cycle($.endlessInput)).is<Range<number, "infinite">>();
// @ts-expect-error a single pass cannot start again
cycle($.generator);
