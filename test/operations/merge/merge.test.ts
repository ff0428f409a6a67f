import {
  assumeSorted,
  capabilitiesOf,
  iota,
  merge,
  multiwayMerge,
  multiwayUnion,
  sequence,
  setDifference,
  setIntersection,
  setSymmetricDifference,
  sort,
  sortBy,
  take,
  toArray,
} from "caprange";
import { checkRange } from "caprange/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gen } from "../../support/generators.js";
import { anyKind, counting, numbers, read, sorted } from "../../support/sorting.js";

/** For each operation, how many copies of a value it keeps, from how many each input has. */
const OPERATIONS: [name: string, run: (...ranges: any[]) => any, arity: number, copies: (n: number[]) => number][] = [
  ["merge", merge, 3, ([a, b, c]) => a + b + c],
  ["multiwayMerge", (...ranges) => multiwayMerge(gen(ranges)), 3, ([a, b, c]) => a + b + c],
  ["multiwayUnion", (...ranges) => multiwayUnion(ranges), 3, (counts) => Number(counts.some(Boolean))],
  ["setIntersection", setIntersection, 3, (counts) => Math.min(...counts)],
  ["setDifference", setDifference, 2, ([a, b]) => Math.max(0, a - b)],
  ["setSymmetricDifference", setSymmetricDifference, 2, ([a, b]) => Math.abs(a - b)],
];

test.each(OPERATIONS)("%s counts duplicates, on every kind of source", (_, run, arity, copies) => {
  const inputs = fc.array(fc.tuple(numbers.map(sorted), anyKind), { minLength: arity, maxLength: arity });
  fc.assert(
    fc.property(inputs, (all) => {
      const expected = [...iota(10)].flatMap((x) =>
        Array(copies(all.map(([values]) => values.filter((y) => y === x).length))).fill(x),
      );
      const result = () => run(...all.map(([values, make]) => assumeSorted(make(values) as number[])));
      checkRange(result, { expected, runs: 2 });
    }),
    { numRuns: 30 },
  );
});

test.each(OPERATIONS)("%s makes a few comparisons for each element", (_, run, arity) => {
  const compare = counting();
  const ranges = [...iota(arity)].map((i) => assumeSorted(iota(0, 3000, i + 2), compare));
  const result = run(...ranges);
  expect(compare.calls).toBe(0);
  read(result);
  expect(compare.calls).toBeLessThanOrEqual(arity * ranges.reduce((total, r) => total + r.length, 0));
});

test("merging k ranges takes log k comparisons for each element", () => {
  const compare = counting();
  const ranges = [...iota(256)].map((i) => assumeSorted(iota(i, 4096, 256), compare));
  expect(toArray(multiwayMerge(ranges))).toEqual([...iota(4096)]);
  expect(compare.calls).toBeLessThanOrEqual(4096 * 8);
});

test("of equal elements the earlier range's comes first, from either end", () => {
  const initial = (word: string) => word[0];
  const [x, y, z] = ["x", "y", "z"].map((tag) => sortBy([`b${tag}`, `a${tag}`], initial));
  checkRange(() => merge(x, y, z), { expected: ["ax", "ay", "az", "bx", "by", "bz"] });
  checkRange(() => multiwayUnion([y, x]), { expected: ["ay", "by"] });
  expect(toArray(setIntersection(z, x, y))).toEqual(["az", "bz"]);
});

test("results are sorted ranges, so they nest and can be searched", () => {
  const descending = (a: number, b: number) => b - a;
  const of = (...values: number[]) => sort(values, descending);
  const r = setDifference(merge(of(1, 5), of(3, 7)), setIntersection(of(5, 6), of(4, 5)));
  expect(toArray(r.upperBound(7))).toEqual([3, 1]);
});

test("infinite ranges are combined lazily", () => {
  const multiples = (k: number) => assumeSorted(sequence((n) => k * n));
  expect(toArray(take(setIntersection(multiples(4), multiples(6)), 3))).toEqual([0, 12, 24]);
  expect(toArray(setDifference(sort([2, 3, 4]), multiples(2)))).toEqual([3]);
  expect(() => toArray(multiwayMerge([multiples(2)]))).toThrow(/infinite/);
});

test("no ranges merge into an empty range that is in every order", () => {
  const descending = sort([1, 2], (a, b) => b - a);
  const none: (typeof descending)[] = [];
  expect([toArray(merge()), toArray(multiwayUnion(none))]).toEqual([[], []]);
  expect(toArray(merge(multiwayMerge(none), descending).lowerBound(1))).toEqual([2]);
});

test("a merge of one range cannot be released into a writable one", () => {
  expect(capabilitiesOf(merge(sort([1])).release())).not.toContain("assignable");
});

test("a container that hands out a sorted range is taken as it is", () => {
  expect(toArray(merge({ toRange: () => sort([3, 1]) }, sort([2])))).toEqual([1, 2, 3]);
});

test.each(OPERATIONS)("%s refuses what is unsorted or in another order, and moves nothing", (name, run) => {
  const once = assumeSorted(gen([1]));
  for (const [other, message] of [
    [[1], "expected a sorted range, got an array"],
    [sort([1]).release(), "expected a sorted range"],
    [sort([1], (a, b) => b - a), "the ranges were sorted by different functions"],
    [sortBy([1], (x) => -x), "the ranges were sorted by different functions"],
  ] as const) {
    expect(() => run(once, other)).toThrow(TypeError);
    expect(() => run(once, other)).toThrow(`${name}: ${message}`);
  }
  expect(toArray(once)).toEqual([1]);
});
