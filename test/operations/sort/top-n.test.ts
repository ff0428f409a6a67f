import { dropWhile, nextPermutation, partialSort, partition, partition3, randomShuffle, toArray, topN } from "caprange";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyStore, anyTarget, ascending, counting, N, numbers, read, shapes, sorted } from "../../support/sorting.js";

test("partition keeps the order of both groups, with one call for each element", () => {
  fc.assert(
    fc.property(numbers, anyTarget, (values, make) => {
      const target = make(values);
      const seen: number[] = [];
      const rest = partition(target, (x) => (seen.push(x), x < 4));
      const [low, high] = [values.filter((x) => x < 4), values.filter((x) => x >= 4)];
      expect([read(rest), read(target), seen]).toEqual([high, [...low, ...high], values]);
    }),
  );
});

test("a view that starts where its elements say keeps its start", () => {
  const rest = partition(
    dropWhile([1, 7, 2, 8], (x) => x < 5),
    (x) => x < 5,
  );
  expect(toArray(rest)).toEqual([7, 8]);
});

test("partition3 gives three slices, with one comparison for each element", () => {
  fc.assert(
    fc.property(numbers, anyStore, (values, make) => {
      const [target, compare] = [make(values), counting()];
      const parts = [values.filter((x) => x < 4), values.filter((x) => x === 4), values.filter((x) => x > 4)];
      expect(partition3(target, 4, compare).map(read)).toEqual(parts);
      expect([read(target), compare.calls]).toEqual([parts.flat(), values.length]);
    }),
  );
});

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

test("a callback that throws changes nothing", () => {
  const values = [4, 1, 3, 2];
  const failing = (a: number, b = 0) => (a === 2 ? expect.unreachable("stop") : a - b);
  const calls = [
    () => partition(values, failing),
    () => partition3(values, 3, failing),
    () => topN(values, 1, failing),
    () => partialSort(values, 1, failing),
    () => nextPermutation(values, (a, b) => failing(b, a)),
  ];
  for (const call of calls) {
    expect(call).toThrow("stop");
    expect(values).toEqual([4, 1, 3, 2]);
  }
});

test("nextPermutation visits each distinct order once, as a dictionary would, and wraps round", () => {
  const orders = (rest: number[]): string[] =>
    rest.length ? rest.flatMap((x, i) => orders(rest.filter((_, j) => j !== i)).map((tail) => x + tail)) : [""];
  fc.assert(
    fc.property(fc.array(fc.nat(3), { maxLength: 5 }).map(sorted), anyTarget, (values, make) => {
      const target = make(values);
      const seen: string[] = [];
      do seen.push(read(target).join(""));
      while (nextPermutation(target, ascending));
      expect([seen, read(target)]).toEqual([[...new Set(orders(values))].sort(), values]);
    }),
  );
});

test("nextPermutation makes a constant number of comparisons on average", () => {
  const [values, compare] = [[1, 2, 3, 4, 5, 6, 7], counting()];
  while (nextPermutation(values, compare));
  expect(compare.calls).toBeLessThanOrEqual(4 * 5040);
});

test("each sequence of draws gives randomShuffle a different order", () => {
  fc.assert(
    fc.property(anyStore, (make) => {
      const orders = Array.from({ length: 24 }, (_, n) => {
        const draws = [(n % 4) / 4, (Math.floor(n / 4) % 3) / 3, Math.floor(n / 12) / 2];
        return read(randomShuffle(make([1, 2, 3, 4]), () => draws.shift()! + 0.01));
      });
      expect(new Set(orders.map(String)).size).toBe(24);
      expect(new Set(orders.map(sorted).map(String))).toEqual(new Set(["1,2,3,4"]));
    }),
    { numRuns: 20 },
  );
});

test("randomShuffle needs no random source, and refuses a broken one", () => {
  expect(sorted(toArray(randomShuffle([1, 2, 3])))).toEqual([1, 2, 3]);
  for (const draw of [1, -0.1, NaN]) {
    expect(() => randomShuffle([1, 2], () => draw)).toThrow(new RegExp(`^randomShuffle: .* got ${draw}`));
  }
});
