import {
  all,
  any,
  canFind,
  type Capability,
  commonPrefix,
  count,
  countUntil,
  endsWith,
  find,
  findAdjacent,
  findAmong,
  findSplit,
  findSplitAfter,
  findSplitBefore,
  range,
  type Range,
  skipOver,
  startsWith,
  strip,
  stripLeft,
  stripRight,
} from "caprange";
import { expectType } from "tsd";
import * as $ from "./support.js";
import { type F, type FB, type FBL, type FBLR, type FBLRS, type FBLRSA, type FL, typeOf } from "./support.js";

// What can stop early takes an infinite range.
expectType<number | undefined>(find($.endlessInput, (x) => x > 1));
declare const mixed: (string | number | null)[];
expectType<string | undefined>(find(mixed, (x) => typeof x === "string"));
expectType<boolean>(any($.endlessInput, (x) => x.toFixed()));
expectType<boolean>(all($.generator, (x) => x.toFixed()));
// @ts-expect-error find takes a test, not an element
find($.array, 1);
// @ts-expect-error the test is for another element type
any($.array, (x: string) => x);
// @ts-expect-error the test cannot be left out
all($.array);

// A needle is an element or a predicate, unless `by` says otherwise.
expectType<boolean>(canFind($.endlessInput, 1));
expectType<boolean>(canFind($.array, (x) => x.toFixed()));
declare const rows: number[][];
expectType<boolean>(canFind(rows, [1]));
expectType<boolean>(canFind(rows, [[1]], { by: "subrange" }));
declare const handlers: ((event: string) => void)[];
expectType<boolean>(canFind(handlers, handlers[0], { by: "element" }));
expectType<number>(countUntil($.endlessInput, (x) => x.toFixed(), { by: "predicate" }));
expectType<number>(countUntil("abc", "bc"));
expectType<number>(count($.set));
expectType<number>(count(mixed, null));
expectType<number>(count($.array, (x) => x.toFixed()));
expectType<number>(count($.input, $.set, { by: "subrange" }));
// @ts-expect-error a subrange needs `by`
canFind($.array, [1]);
// @ts-expect-error an element is not a subrange
canFind($.array, 1, { by: "subrange" });
// @ts-expect-error an element is not a predicate
countUntil($.array, 1, { by: "predicate" });
// @ts-expect-error the needle is of another type
countUntil($.array, "1");
// @ts-expect-error a subrange must end
canFind($.array, $.endlessForward, { by: "subrange" });
// @ts-expect-error it would never return
count($.endlessForward, 1);
// @ts-expect-error a subrange needs `by`
count($.array, [1]);

// These take a run of elements, or a predicate.
expectType<boolean>(startsWith("hello", "he"));
expectType<boolean>(startsWith($.endlessInput, [1]));
expectType<boolean>(startsWith($.array, (x) => x.toFixed()));
expectType<boolean>(endsWith($.bidirectional, $.generator, (a, b) => a - b < 1));
expectType<boolean>(skipOver(range("hello"), "he"));
expectType<boolean>(skipOver($.endlessForward, (x) => x < 3));
// @ts-expect-error one element goes in an array
startsWith($.array, 1);
// @ts-expect-error a run of rows is an array of arrays
startsWith(rows, [1]);
// @ts-expect-error a string is not a run of numbers
startsWith($.array, "1");
// @ts-expect-error a forward range has no back
endsWith($.forward, [1]);
// @ts-expect-error an infinite needle has no end
endsWith($.array, $.endlessForward);
// @ts-expect-error a string cannot be advanced
skipOver("hello", "he");
// @ts-expect-error a single pass cannot look ahead
skipOver($.input, [1]);

typeOf(commonPrefix($.array, $.endlessInput)).is<Range<number, FBLRSA>>();
typeOf(commonPrefix("ab", "ac")).is<Range<string, FBL>>();
typeOf(commonPrefix($.endlessIndexed, $.array)).is<Range<number, FBLR>>();
// @ts-expect-error the result reads the source again
commonPrefix($.generator, $.array);

typeOf(findSplit($.sliceable, [1])[1]).is<Range<number, FBLRS>>();
typeOf(findSplit("a=b", "=")[0]).is<Range<string, FBL>>();
typeOf(findSplit("a=b", "=")[2]).is<Range<string, FB>>();
typeOf(findSplitBefore($.endlessForward, (x) => x > 1)[0]).is<Range<number, FL>>();
typeOf(findSplitBefore($.endlessForward, [1])[1]).is<Range<number, F | "infinite">>();
typeOf(findSplitAfter($.endlessIndexed, [1])[0]).is<Range<number, FBLR>>();
typeOf(findSplitAfter($.set, [1])[1]).is<Range<number, FL>>();
// @ts-expect-error the results read the source again
findSplit($.input, [1]);
// @ts-expect-error one element goes in an array
findSplitBefore($.array, 1);
// @ts-expect-error the needle must end
findSplitAfter($.array, $.endlessForward);

typeOf(findAdjacent($.array)).is<Range<number, FBLRSA>>();
typeOf(findAdjacent($.endlessForward, (a, b) => a > b)).is<Range<number, F | "infinite">>();
typeOf(findAmong($.inputSized, $.set)).is<Range<number, "length">>();
// @ts-expect-error a single pass cannot go back to the first of the pair
findAdjacent($.generator);
// @ts-expect-error the choices must end
findAmong($.array, $.endlessForward);

typeOf(stripLeft($.endlessInput, 0)).is<Range<number, "infinite">>();
typeOf(stripRight($.array, (x) => x < 1)).is<Range<number, FBLRSA>>();
typeOf(strip(" a ", " ")).is<Range<string, FB>>();
// @ts-expect-error the element is of another type
stripLeft($.array, "0");
// @ts-expect-error a Set has no back
stripRight($.set, 0);
// @ts-expect-error a forward range has no back
strip($.forward, 0);

// Generic callers compile.
export function generic<T, C extends Capability>(r: Range<T, C | "forward">, x: T): Range<T, "length"> {
  canFind(r, x);
  count(r, [x], { by: "subrange" });
  startsWith(r, [x]);
  return findSplit(stripLeft(r, x), [x])[0];
}
