import { partialSort, topN } from "caprange";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyStore, ascending, counting, N, numbers, read, shapes, sorted } from "../../support/sorting.js";

test("topN puts the least first and the next in its place", () => {
  fc.assert(
    fc.property(numbers, fc.nat(26), anyStore, (values, count, make) => {
      const target = make(values);
      const all = sorted(values);
      expect(sorted(read(topN(target, count, ascending)))).toEqual(all.slice(0, count));
      expect([read(target)[count], sorted(read(target))]).toEqual([all[count], all]);
    }),
  );
});

test("partialSort gives the start of a stable sort, and loses nothing", () => {
  fc.assert(
    fc.property(numbers, fc.nat(26), anyStore, (keys, count, make) => {
      const ids = [...keys.keys()];
      const target = make(ids);
      const byKey = (i: number, j: number) => keys[i] - keys[j];
      const expected = [...ids].sort(byKey).slice(0, count);
      expect(read(partialSort(target, count, byKey))).toEqual(expected);
      expect([read(target).slice(0, count), sorted(read(target))]).toEqual([expected, ids]);
    }),
  );
});

test.each(shapes)("topN and partialSort are linear on %s input", (_, make) => {
  for (const count of [0, 16, N / 2, N - 1]) {
    const compare = counting();
    topN(make(), count, compare);
    expect(compare.calls).toBeLessThanOrEqual(6 * N);
    compare.calls = 0;
    partialSort(make(), count, compare);
    expect(compare.calls).toBeLessThanOrEqual(6 * N + count * Math.log2(count + 1));
  }
});

test("topN stays within n log n when every pivot turns out to be the least", () => {
  // The order is decided as late as it can be: of two elements that have no rank yet, the second gets the next.
  const ranks = new Map<number, number>();
  const rank = (x: number) => ranks.get(x) ?? N;
  let calls = 0;
  const values = [...Array(N).keys()];
  topN(values, N - 1, (a, b) => {
    calls++;
    if (!ranks.has(a) && !ranks.has(b)) ranks.set(b, ranks.size);
    return rank(a) - rank(b);
  });
  expect(calls).toBeGreaterThan(20 * N);
  expect(calls).toBeLessThanOrEqual(4 * N * Math.log2(N));
  expect(values.every((x) => rank(x) <= rank(values[N - 1]))).toBe(true);
});
