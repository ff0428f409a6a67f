// `slice` has the bounds of an array's, and `distinct` is a value.
import fc from "fast-check";
import { cycle, distinct, flatMap, repeat, sequence, slice, sort, take, toArray } from "caprange";
import { expect, test } from "vitest";
import { gen } from "../../support/generators.js";
import { checkRange } from "caprange/testing";
import { anyKind } from "../../support/searching.js";

const bound = fc.oneof(
  fc.integer({ min: -7, max: 7 }),
  fc.constantFrom(undefined, NaN, Infinity, -Infinity, -0.5, 1.5),
);

test("slice agrees with an array's, on every kind of source and from either end", () => {
  const property = fc.property(anyKind, fc.array(fc.nat(9), { maxLength: 6 }), bound, bound, (make, values, lo, hi) => {
    checkRange(() => slice(make(values), lo, hi), { expected: values.slice(lo, hi), runs: 2 });
  });
  fc.assert(property, { numRuns: 1500 });
});

test("slice of an infinite range needs bounds that it can reach", () => {
  expect([toArray(slice(cycle("ab"), 1, 4)), slice(sequence(Number), 5).front]).toEqual([["b", "a", "b"], 5]);
  for (const [lo, hi] of [
    [-1, 2],
    [0, -1],
    [0, Infinity],
    [Infinity, undefined],
  ]) {
    expect(() => slice(repeat(1), lo, hi)).toThrow(/^slice: an infinite range has no end/);
  }
  expect(
    toArray(
      slice(
        flatMap([1], (x) => repeat(x)),
        1,
        3,
      ),
    ),
  ).toEqual([1, 1]);
});

test("slice pulls only what it needs, and writes through", () => {
  const source = gen();
  expect([toArray(take(slice(source, 1, -2), 2)), source.pulls, source.returns]).toEqual([[2, 3], 5, 1]);
  const a = [4, 3, 2, 1];
  sort(slice(a, 1, -1));
  expect(a).toEqual([4, 2, 3, 1]);
  expect(() => slice(a, "1" as any)).toThrow('slice: a bound must be a number, got "1"');
});

test("a copy of distinct follows data that changed after another went ahead", () => {
  const a = [1, 2, 3, 2];
  const r = distinct(a);
  r.popFront();
  expect([...r]).toEqual([2, 3]);
  a[1] = 4;
  expect([[...r], toArray(r)]).toEqual([
    [4, 3, 2],
    [4, 3, 2],
  ]);
});
