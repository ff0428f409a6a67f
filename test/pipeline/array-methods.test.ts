// The methods that arrays have give what those of arrays do.
import fc from "fast-check";
import { from, iota, range, retro, toArray, toSorted } from "caprange";
import { expect, test } from "vitest";
import { gen } from "../support/generators.js";
import { checkRange } from "caprange/testing";
import { anyKind } from "../support/searching.js";

const values = fc.array(fc.constantFrom(0, 1, 2, 3, NaN), { maxLength: 8 });
const index = fc.oneof(
  fc.constant([]),
  fc.tuple(fc.oneof(fc.integer({ min: -9, max: 9 }), fc.constantFrom(Infinity, -Infinity, NaN, 1.5))),
);
const agrees = (
  name: string,
  args: fc.Arbitrary<any[]>,
  inputs: fc.Arbitrary<any[]> = values,
  kinds: fc.Arbitrary<any> = anyKind,
) =>
  fc.assert(
    fc.property(kinds, inputs, args, (make, input, given) => {
      const result = (from(make(input)) as any)[name](...given);
      expect(result?.toArray?.() ?? result).toEqual((input as any)[name](...given));
    }),
  );

test.each(["indexOf", "lastIndexOf", "includes"])("%s", (name) =>
  agrees(
    name,
    fc.tuple(fc.constantFrom(0, 1, NaN), index).map(([value, rest]) => [value, ...rest]),
  ),
);

test.each(["findIndex", "findLast", "findLastIndex"])("%s", (name) =>
  agrees(
    name,
    fc.nat(3).map((n) => [(x: number) => x > n]),
  ),
);

test("reduce, with any seed", () =>
  agrees(
    "reduce",
    fc.constantFrom(undefined, "", 1).map((seed) => [(total: unknown, x: number) => `${total} ${x}`, seed]),
  ));

test("concat", () =>
  agrees("concat", fc.array(fc.oneof(values, fc.nat(), fc.string(), fc.constant(null), fc.constant({ length: 0 })))));

test("flat", () => {
  const nested = fc.letrec((tie) => ({
    list: fc.array(fc.oneof({ maxDepth: 3 }, fc.string(), tie("list")), { maxLength: 3 }),
  })).list;
  agrees(
    "flat",
    index,
    nested,
    fc.constantFrom(range, (a: unknown[]) => a.values()),
  );
});

test("a range stands for an array in flat and concat", () => {
  expect(
    from([1, 2, 3])
      .chunks(2)
      .flat()
      .concat(iota(1), new Set([9]))
      .toArray(),
  ).toEqual([1, 2, 3, 0, 9]);
});

test("toReversed is a view", () => {
  const a = [1, 2];
  const reversed = from(a).toReversed();
  a[0] = 9;
  expect(reversed.toArray()).toEqual([2, 9]);
});

test("windows are full, and are arrays", () => {
  expect([from([1, 2, 3]).windows(2).toArray(), from([1]).windows(2).length]).toEqual([
    [
      [1, 2],
      [2, 3],
    ],
    0,
  ]);
  expect(from(gen()).windows(2).first()).toEqual([1, 2]);
  expect(() => from([1]).windows(0)).toThrow(/^windows: the size/);
});

test.each(["indexOf", "lastIndexOf", "includes"] as const)("%s finds a string in text, as a string's does", (name) => {
  const word = (maxLength: number) => fc.string({ unit: fc.constantFrom("a", "b"), maxLength });
  fc.assert(fc.property(word(9), word(3), (whole, part) => from(whole)[name](part) === whole[name](part)));
});

test("findLast reads from the back where it can", () => {
  expect([from(iota(2 ** 40)).findLast((x) => x % 2 === 0), from(iota(2 ** 40)).lastIndexOf(2 ** 40 - 1)]).toEqual([
    2 ** 40 - 2,
    2 ** 40 - 1,
  ]);
});

test("a sorted pipeline groups by its order, or by a key", () => {
  const sorted = from([2, 1, 2, 3]).toSorted();
  expect(sorted.groupBy().map(toArray).toArray()).toEqual([[1], [2, 2], [3]]);
  expect(sorted.groupBy((x) => x % 2).get(1)).toEqual([1, 3]);
  expect(() => (toSorted([1]) as any).groupBy(String)).toThrow("use groupBy(range, key)");
});

test("pipe takes several functions", () => {
  expect(from([1, 2]).pipe(retro, (p) => p.toArray())).toEqual([2, 1]);
});

test("windows are those of an array, from either end of any source", () => {
  const property = fc.property(anyKind, fc.array(fc.nat(9)), fc.integer({ min: 1, max: 4 }), (make, input, size) => {
    const expected = input.slice(size - 1).map((_, start) => input.slice(start, start + size));
    for (const read of [(p: any) => p, (p: any) => p.map(Number)]) {
      checkRange(() => read(from(make(input))).windows(size), { expected, runs: 2 });
    }
  });
  fc.assert(property);
});

test.each([
  ["pairwise", []],
  ["windows", [2]],
])("stacks of %s work out each element once", (name, args) => {
  for (const source of [iota(50), new Set(iota(50))]) {
    let calls = 0;
    let r: any = from(source);
    for (let level = 0; level < 30; level++) r = r[name](...args).map(([a, b]: number[]) => (calls++, b - a));
    expect([r.toArray(), calls]).toEqual([Array(20).fill(0), (30 * (49 + 20)) / 2]);
  }
});
