import { drop, indexed, isSorted, makeIndex, map, retro, sort, sortBy, take, toArray, zip } from "caprange";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyKind, anyStore, ascending, counting, N, numbers, read, shapes, sorted } from "../../support/sorting.js";

/** Insertion sort, which is stable and treats `undefined` like anything else. */
function reference<T>(values: readonly T[], compare: (a: T, b: T) => number): T[] {
  const result: T[] = [];
  for (const value of values) result.splice(result.filter((x) => compare(x, value) <= 0).length, 0, value);
  return result;
}

test("sort and sortBy are stable through every view", () => {
  fc.assert(
    fc.property(numbers, anyStore, (keys, make) => {
      const records = keys.map((key, id) => ({ key, id }));
      const byKey = (a: any, b: any) => a.key - b.key;
      const [a, b] = [make(records), make(records)];
      const results = [sort(a, byKey), sortBy(b, (x) => x.key), a, b];
      for (const result of results) expect(read(result)).toEqual(reference(records, byKey));
    }),
  );
});

test("sorting a zip moves both arrays", () => {
  const [keys, values] = [Float64Array.of(3, 1, 2), ["c", "a", "b", "spare"]];
  sort(zip(keys, values), (x, y) => x[0] - y[0]);
  expect([[...keys], values]).toEqual([
    [1, 2, 3],
    ["a", "b", "c", "spare"],
  ]);
});

test("sorting a part of an array leaves the rest", () => {
  const values = [9, 8, 7, 6, 5];
  sort(take(values, 2));
  sort(drop(values, 3));
  expect(values).toEqual([8, 9, 7, 5, 6]);
  sort(retro(values));
  expect(values).toEqual([9, 8, 7, 6, 5]);
});

test("the default order puts NaN last and keeps the zeros as they were, in arrays and typed arrays", () => {
  const awkward = fc.array(fc.constantFrom(NaN, 0, -0, 1, -1, 10, 9, Infinity, -Infinity));
  const order = (a: number, b: number) => (a < b ? -1 : a > b ? 1 : Number(isNaN(a)) - Number(isNaN(b)));
  fc.assert(
    fc.property(awkward, (values) => {
      for (const source of [[...values], Float64Array.from(values)]) {
        expect(toArray(sort(source))).toEqual(reference(values, order));
      }
    }),
  );
});

test("strings, bigints and dates have a default order, and nothing else has", () => {
  expect(toArray(sort(["b", "é", "B", "😀", "\uffff", ""]))).toEqual(["", "B", "b", "é", "😀", "\uffff"]);
  expect(toArray(sort([10n, 9, 1n]))).toEqual([1n, 9, 10n]);
  expect(toArray(sort(BigInt64Array.of(10n, -9n)))).toEqual([-9n, 10n]);
  expect(toArray(sort([new Date(NaN), new Date(5), new Date(1)])).map(Number)).toEqual([1, 5, NaN]);
  expect(makeIndex(["b", "a", "b"])).toEqual([1, 0, 2]);
  for (const values of [[1, "a"], [{}, {}], [1, undefined], ["a", null], Array(2)]) {
    expect(() => sort(values as number[])).toThrow(/^sort: .* have no default order/);
  }
});

test("undefined and holes go to the comparator", () => {
  const values = [2, undefined, 1];
  values[4] = 0;
  sort(values, (a, b) => (a ?? -1) - (b ?? -1));
  expect(values).toStrictEqual([undefined, undefined, 0, 1, 2]);
});

test("a comparator or a key that throws changes nothing", () => {
  const values = [5, 3, 8, 1, 9, 2, 7];
  for (const source of [[...values], Int32Array.from(values), [...values, undefined], retro([...values])] as any[]) {
    const before = read(source);
    for (let calls = 0; calls < 6; calls++) {
      const failing = (result: (a: any, b?: any) => number) => {
        let left = calls;
        return (a: any, b?: any) => (left-- ? result(a, b) : expect.unreachable("stop"));
      };
      expect(() => sort(source, failing(ascending))).toThrow("stop");
      expect(() => sortBy(source, failing(Number))).toThrow("stop");
      expect(read(source)).toEqual(before);
    }
  }
});

test("the result does not show a front that was read before the sort", () => {
  const r = indexed([2, 1], map([0, 1], Number));
  expect(r.front).toBe(2);
  expect(sort(r).front).toBe(1);
});

test("what cannot be written is refused", () => {
  expect(() => sort(Object.freeze([2, 1]) as number[])).toThrow(/^sort: .*"assignable"/);
  expect(() => sort(sort([2, 1]) as any)).toThrow(/^sort: .*"assignable"/);
});

test.each(shapes)("%s input takes at most n log n comparisons", (_, make) => {
  const runs = [
    (compare: typeof ascending) => sort(make(), compare),
    (compare: typeof ascending) => sort(retro(make()), compare),
    (compare: typeof ascending) => sortBy(make(), Number, compare),
    (compare: typeof ascending) => indexed(make(), makeIndex(make(), compare)),
  ];
  for (const run of runs) {
    const compare = counting();
    expect(isSorted(run(compare))).toBe(true);
    expect(compare.calls).toBeLessThanOrEqual(N * Math.log2(N));
  }
});

test("sortBy calls the key once for each element, and its result searches by key", () => {
  let calls = 0;
  const r = sortBy(["ccc", "a", "bb", "dd"], (word) => (calls++, word.length));
  expect(calls).toBe(4);
  expect(toArray(r.equalRange("xx"))).toEqual(["bb", "dd"]);
});

test("makeIndex and isSorted take any source", () => {
  fc.assert(
    fc.property(numbers, anyKind, (values, make) => {
      expect(makeIndex(make(values), ascending)).toEqual(
        reference([...values.keys()], (i, j) => values[i] - values[j]),
      );
      expect(isSorted(make(values), ascending)).toBe(String(values) === String(sorted(values)));
      expect(isSorted(make(sorted(values)), ascending)).toBe(true);
    }),
  );
});
