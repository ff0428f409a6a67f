import { chain, each, filter, flatMap, fold, iota, reduce, retro, stride, sum, take, toArray } from "caprange";
import { fuse } from "caprange/fuse";
import { testSources } from "caprange/testing";
import { describe, expect, test } from "vitest";

test.each([toArray, sum, (r: any) => each(r, String), (r: any) => fold(r, String, ""), (r: any) => reduce(r, String)])(
  "consumer %# refuses an infinite range",
  (consume) => {
    expect(() => (consume as (r: unknown) => unknown)(testSources.endlessForward())).toThrow(/the range is infinite/);
  },
);

test("reduce refuses a seed, rather than ignoring it", () => {
  // @ts-expect-error only fold takes a seed
  expect(() => reduce([1, 2], (a, b) => a + b, 10)).toThrow("reduce: got a seed; use fold");
});

describe("long and changing sources", () => {
  test.each([8191, 8192, 8193, 16384, 16385, 30000])("toArray collects %i elements of unknown number", (size) => {
    const rows = Array.from({ length: size }, (_, i) => [i]);
    const kept = filter(rows, () => true);
    expect(toArray(kept)).toStrictEqual(rows);
    expect(toArray(fuse(kept))).toStrictEqual(rows);
    expect(toArray(rows.values())).toStrictEqual(rows);
  });

  test("toArray refuses more elements than an array can hold", () => {
    expect(() => toArray(iota(2 ** 32))).toThrow(new RangeError("toArray: 4294967296 elements do not fit an array"));
  });

  test("fold follows a view of an array, and notices that the array shrank", () => {
    const array = [1, 2, 3, 4, 5, 6];
    expect(fold(stride(retro(array), 2), (text, x) => text + x, "")).toBe("642");
    expect(() => fold(array, () => (array.length = 2), 0)).toThrow(/^fold: the array shrank to 2/);
  });

  test("a loop notices that an inner array shrank", () => {
    const inner = [1, 2, 3];
    const r = flatMap([0], () => inner);
    expect(() => each(r, () => inner.pop())).toThrow(/^flatMap: the array shrank to 1/);
  });

  test.each([1, 2, 3, 4])("a take ends only its own part of a loop that stops at %i", (count) => {
    const r = chain(take([1, 2, 9].values(), 2), take([3, 4, 9].values(), 2), [9].values());
    expect(toArray(take(r, count))).toEqual([1, 2, 3, 4].slice(0, count));
  });

  test.each([-0, 0.5, NaN, 2 ** 31, -1])("a fused fold starts from the seed %s as it is", (seed) => {
    expect(fold(fuse(iota(2000)), (total) => total, seed)).toBe(seed);
  });
});
