// Faults that users have reported against the types of comparable libraries.
import { chain, chunks, drop, filter, iota, map, type Range, retro, take, takeWhile, toArray, zip } from "caprange";
import { array, type FB, type FBLRS, type FBLRSA, typeOf } from "./support.js";

// A range whose end is unknown cannot be reversed.
// @ts-expect-error back and popBack are missing
retro(takeWhile([1, 2, 3], (x) => x < 3));

// A guard's narrowing is kept.
typeOf(toArray(filter([1, null], (x) => x !== null))).is<number[]>();

// Unions and tuples compile, with exact elements.
declare const either: number[] | string[];
typeOf(take(either, 1)).is<Range<number | string, FBLRS>>();
typeOf(take([1, "a"] as const, 1)).is<Range<1 | "a", FBLRS>>();

// Nothing is coerced.
typeOf(chain("ab", [1])).is<Range<string | number, FB>>();

// The back of a zip, and both ends of a chunk, are there to read.
typeOf(zip([1, 2], [7, 8, 9]).back).is<[number, number]>();
typeOf(map(chunks(take(iota(24, 1321, 16.5), 8), 2), (c) => c.back - c.front).front).is<number>();

// Fifty adaptors in a row keep the exact type, as statements and as one expression.
const r1 = map(array, (x) => x + 1);
const r2 = filter(r1, (x) => x > 0);
const r3 = retro(r2);
const r4 = drop(r3, 0);
const r5 = chain(r4, array);
const r6 = map(r5, (x) => x + 1);
const r7 = filter(r6, (x) => x > 0);
const r8 = retro(r7);
const r9 = drop(r8, 0);
const r10 = chain(r9, array);
const r11 = map(r10, (x) => x + 1);
const r12 = filter(r11, (x) => x > 0);
const r13 = retro(r12);
const r14 = drop(r13, 0);
const r15 = chain(r14, array);
const r16 = map(r15, (x) => x + 1);
const r17 = filter(r16, (x) => x > 0);
const r18 = retro(r17);
const r19 = drop(r18, 0);
const r20 = chain(r19, array);
const r21 = map(r20, (x) => x + 1);
const r22 = filter(r21, (x) => x > 0);
const r23 = retro(r22);
const r24 = drop(r23, 0);
const r25 = chain(r24, array);
const r26 = map(r25, (x) => x + 1);
const r27 = filter(r26, (x) => x > 0);
const r28 = retro(r27);
const r29 = drop(r28, 0);
const r30 = chain(r29, array);
const r31 = map(r30, (x) => x + 1);
const r32 = filter(r31, (x) => x > 0);
const r33 = retro(r32);
const r34 = drop(r33, 0);
const r35 = chain(r34, array);
const r36 = map(r35, (x) => x + 1);
const r37 = filter(r36, (x) => x > 0);
const r38 = retro(r37);
const r39 = drop(r38, 0);
const r40 = chain(r39, array);
const r41 = map(r40, (x) => x + 1);
const r42 = filter(r41, (x) => x > 0);
const r43 = retro(r42);
const r44 = drop(r43, 0);
const r45 = chain(r44, array);
const r46 = map(r45, (x) => x + 1);
const r47 = filter(r46, (x) => x > 0);
const r48 = retro(r47);
const r49 = drop(r48, 0);
const r50 = chain(r49, array);
typeOf(r50).is<Range<number, FB>>();

// prettier-ignore
const nested =
  retro(drop(take(retro(drop(take(retro(drop(take(chain(
  retro(drop(take(retro(drop(take(retro(drop(take(chain(
  retro(drop(take(retro(drop(take(retro(drop(take(chain(
  retro(drop(take(retro(drop(take(retro(drop(take(chain(
  retro(drop(take(retro(drop(take(retro(drop(take(chain(
  array
  ), 9), 0)), 9), 0)), 9), 0))
  ), 9), 0)), 9), 0)), 9), 0))
  ), 9), 0)), 9), 0)), 9), 0))
  ), 9), 0)), 9), 0)), 9), 0))
  ), 9), 0)), 9), 0)), 9), 0));
typeOf(nested).is<Range<number, FBLRSA>>();
