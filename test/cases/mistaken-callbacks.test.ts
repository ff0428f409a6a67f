// A callback of the wrong kind gives the right answer or an error, never a wrong answer.
import * as caprange from "caprange";
import {
  ascending,
  assumeSorted,
  cumulativeFold,
  groupBy,
  maxBy,
  setDifference,
  setIntersection,
  toArray,
  toSorted,
  uniq,
} from "caprange";
import { RedBlackTree } from "caprange/containers";
import { describe, expect, test } from "vitest";

const library: Record<string, any> = caprange;

describe.each<[string, (a: any, b: any) => number]>([
  ["a > b ? 1 : -1", (a, b) => (a.key > b.key ? 1 : -1)],
  ["a < b ? -1 : 1", (a, b) => (a.key < b.key ? -1 : 1)],
  ["a > b ? 1 : 0", (a, b) => (a.key > b.key ? 1 : 0)],
  ["a < b ? -1 : 0", (a, b) => (a.key < b.key ? -1 : 0)],
])("the comparator %s", (spelling, compare) => {
  const rows = (...keys: number[]) => keys.map((key) => ({ key }));

  test("serves for searches", () => {
    const sorted = assumeSorted(rows(1, 2, 2, 4), compare);
    expect(rows(0, 1, 2, 3, 4).map((row) => sorted.contains(row))).toEqual([false, true, true, false, true]);
    expect(sorted.trisect({ key: 2 }).map((part) => toArray(part))).toEqual([rows(1), rows(2, 2), rows(4)]);
    expect([sorted.lowerBound({ key: 2 }).length, sorted.upperBound({ key: 2 }).length]).toEqual([1, 1]);
  });

  test("serves for set operations", () => {
    const [a, b] = [rows(1, 2, 3), rows(2, 4)].map((each) => assumeSorted(each, compare));
    expect([toArray(setIntersection(a, b)), toArray(setDifference(a, b))]).toEqual([rows(2), rows(1, 3)]);
  });

  test("loses no element of a tree, and finds each", () => {
    const tree = new RedBlackTree(rows(3, 1, 2, 2), compare);
    const twos = spelling.endsWith("0") ? rows(2) : rows(2, 2);
    expect([...tree]).toEqual([...rows(1), ...twos, ...rows(3)]);
    expect(toArray(tree.dup().equalRange({ key: 2 }))).toEqual(twos);
    expect([tree.contains({ key: 2 }), tree.contains({ key: 5 }), tree.removeKey({ key: 3 })]).toEqual([
      true,
      false,
      1,
    ]);
  });
});

test.each(["maxBy", "minBy", "sortBy", "distinct", "chunkOn", "groupBy", "countBy"])(
  "%s refuses a function of two elements for a key",
  (name) => {
    const run = (key: unknown) => () => JSON.stringify(library[name]([3, 1, 3], key));
    const refusal = new RegExp(`^${name}: expected a key`);
    expect(run((a: number, b: number) => a - b)).toThrow(refusal);
    expect(run((a: number, b: number) => a === b)).toThrow(refusal);
  },
);

test("so does ascending, and a key may still declare a second parameter", () => {
  expect(() => toSorted([2, 1], ascending(((a: number, b: number) => a - b) as any))).toThrow(
    /^ascending: expected a key/,
  );
  expect([...groupBy(["x", "11", "y"], parseInt).keys()]).toEqual([NaN, 11]);
  const price = (row: { eur: number }, currency?: string) => (currency ? currency.length : row.eur);
  expect(maxBy([{ eur: 1 }, { eur: 2 }], price)).toEqual({ eur: 2 });
});

test.each(["uniq", "group", "equal", "mismatch", "startsWith", "isPermutation"])(
  "%s refuses a comparator for an equality",
  (name) => {
    const sources = /uniq|group/.test(name)
      ? [[1, 2]]
      : [
          [1, 2],
          [3, 4],
        ];
    expect(() => JSON.stringify(library[name](...sources, (a: number, b: number) => a - b))).toThrow(
      new RegExp(`^${name}: .*got a comparator`),
    );
  },
);

test("an equality may give a number", () => {
  expect(toArray(uniq([1, 3, 4, 0], (a, b) => a & b))).toEqual([1, 4, 0]);
});

test("cumulativeFold needs its seed, which may be undefined", () => {
  expect(() => library.cumulativeFold([1], Math.max)).toThrow("cumulativeFold: got no seed");
  expect(toArray(cumulativeFold([1], (total: number | undefined, x) => (total ?? 0) + x, undefined))).toEqual([1]);
});
