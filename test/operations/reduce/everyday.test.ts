// The functions that remeda also has agree with it, on every kind of source.
import fc from "fast-check";
import * as R from "remeda";
import {
  ascending,
  countBy,
  descending,
  distinct,
  filter,
  first,
  groupBy,
  iota,
  largest,
  last,
  map,
  maxBy,
  minBy,
  pipe,
  repeat,
  smallest,
  take,
  toArray,
  toMap,
  toPartitioned,
  toSet,
  toSorted,
} from "caprange";
import { expect, test, vi } from "vitest";
import { anyKind } from "../../support/searching.js";

const numbers = fc.array(fc.integer({ min: -3, max: 9 }));

const key = (x: number) => Math.abs(x) % 3;
const agree = (ours: (source: any, n: number) => unknown, theirs: (values: number[], n: number) => unknown) => () =>
  fc.assert(
    fc.property(
      anyKind,
      numbers,
      fc.nat(6),
      (make, values, n) => void expect(ours(make(values), n)).toEqual(theirs(values, n)),
    ),
  );

test(
  "groupBy",
  agree(
    (r) => Object.fromEntries(groupBy(r, key)),
    (a) => R.groupBy(a, key),
  ),
);
test(
  "countBy",
  agree(
    (r) => Object.fromEntries(countBy(r, key)),
    (a) => R.countBy(a, key),
  ),
);
test(
  "toSet",
  agree(
    (r) => [...toSet(r)],
    (a) => [...new Set(a)],
  ),
);
test(
  "toMap",
  agree(
    (r) => [...toMap(map(r, (x): [number, number] => [key(x), x]))],
    (a) => [...new Map(a.map((x) => [key(x), x]))],
  ),
);
test(
  "toPartitioned",
  agree(
    (r, n) => toPartitioned(r, (x) => x < n),
    (a, n) => R.partition(a, (x) => x < n),
  ),
);
test(
  "maxBy",
  agree(
    (r) => maxBy(r, key),
    (a) => R.firstBy(a, [key, "desc"]),
  ),
);
test(
  "minBy",
  agree(
    (r) => minBy(r, key),
    (a) => R.firstBy(a, key),
  ),
);
test(
  "largest",
  agree(
    (r, n) => largest(r, n, ascending(key)),
    (a, n) => R.sortBy(a, [key, "desc"]).slice(0, n),
  ),
);
test(
  "smallest",
  agree(
    (r, n) => smallest(r, n, ascending(key)),
    (a, n) => R.sortBy(a, key).slice(0, n),
  ),
);
test(
  "toSorted",
  agree(
    (r) =>
      toArray(
        toSorted(
          r,
          descending(
            key,
            ascending((x: number) => x),
          ),
        ),
      ),
    (a) => R.sortBy(a, [key, "desc"], (x) => x),
  ),
);
test(
  "distinct",
  agree(
    (r) => toArray(distinct(r, key)),
    (a) => R.uniqueBy(a, key),
  ),
);
test("first", agree(first, R.first));
test("last", agree(last, R.last));
test(
  "pipe",
  agree(
    (source, n) =>
      pipe(
        source,
        (r) => filter(r, key),
        (r) => take(r, n),
        toArray,
      ),
    (a, n) =>
      R.pipe(
        a,
        R.filter((x) => key(x) > 0),
        R.take(n),
      ),
  ),
);

test("keys are compared by SameValueZero, and stay in order of first appearance", () => {
  const keys = [NaN, "1", 1, -0, NaN, 0, undefined, "__proto__"];
  const unique = [NaN, "1", 1, 0, undefined, "__proto__"];
  expect([[...groupBy(keys, (x) => x).keys()], [...countBy(keys).keys()]]).toEqual([unique, unique]);
  expect([...distinct(keys)]).toEqual([NaN, "1", 1, -0, undefined, "__proto__"]);
});

test("toMap takes only pairs", () => {
  for (const element of ["ab", [1], [1, 2, 3], null])
    expect(() => toMap([element] as any)).toThrow(/^toMap: expected a \[key, value\] pair/);
});

test("a key with no order is refused, however few elements there are", () => {
  expect(() => maxBy([{}], (o: any) => o.total)).toThrow(/^maxBy: undefined and undefined have no default order/);
  expect(() =>
    toSorted(
      [1, 2],
      ascending((x): any => [x]),
    ),
  ).toThrow(/^ascending: .*keys must be/);
});

test("largest gives undefined to the comparator, and takes no limit", () => {
  expect(
    largest(
      [1, undefined, 2],
      2,
      ascending((x) => x ?? 9),
    ),
  ).toEqual([undefined, 2]);
  expect([largest([1, NaN, 2], Infinity), smallest([NaN, 2, 1], 2)]).toEqual([
    [NaN, 2, 1],
    [1, 2],
  ]);
});

test("last reads only the back where it can", () => {
  const fn = vi.fn((x: number) => x);
  expect([last(filter(map(iota(1e9), fn), Boolean)), fn.mock.calls.length]).toEqual([1e9 - 1, 1]);
  expect(() => last(repeat(1) as any)).toThrow(/^last: the range is infinite/);
});

test("toSorted leaves its source alone", () => {
  const a = [2, 1];
  toSorted(a).release().front = 9;
  expect(a).toEqual([2, 1]);
});

test("groupBy keeps keys apart that an object would not, however many there are", () => {
  const keys = ["__proto__", "constructor", "1", 1, "", "undefined", undefined];
  const all = [...keys, ...Array.from({ length: 1200 }, (_, i) => `key ${i}`)];
  const elements = [keys, all].flatMap((some) => Array.from({ length: 6 }, () => some).flat());
  expect([...groupBy(elements, (key) => key)]).toEqual(all.map((key) => [key, elements.filter((x) => x === key)]));
});
