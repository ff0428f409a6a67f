import { chain, each, filter, flatMap, fold, iota, reduce, retro, stride, sum, take, toArray } from "caprange";
import { fuse } from "caprange/fuse";
import { testSources } from "caprange/testing";
import { describe, expect, test } from "vitest";
import { consumes } from "../../support/nested.js";
import { gen } from "../../support/generators.js";

describe("toArray", () => {
  test("gives the elements", () => consumes(toArray, (a) => a));
  test("makes a new array, with no holes", () => {
    const holed = new Array<number>(2);
    expect(toArray(holed)).not.toBe(holed);
    expect(toArray(holed)).toStrictEqual([undefined, undefined]);
  });
});

describe("each", () => {
  test("visits every element, whatever the callback returns", () => {
    const visit = (source: number[]) => {
      const seen: unknown[] = [];
      each(source, (...args) => seen.push(args) > 0);
      return seen;
    };
    consumes(visit, (a) => a.map((x) => [x]));
  });
  test("closes the source when the callback throws", () => {
    const source = gen();
    expect(() => each(source, () => JSON.parse("{"))).toThrow(SyntaxError);
    expect([source.pulls, source.returns]).toEqual([1, 1]);
  });
});

describe("fold and reduce", () => {
  const mix = (total: number, x: number) => total * 3 - x;
  test("fold goes from the left", () =>
    consumes(
      (r: number[]) => fold(r, mix, 1),
      (a) => a.reduce(mix, 1),
    ));
  test("reduce goes from the left", () => {
    const orEmpty = (work: () => number) => {
      try {
        return work();
      } catch {
        return "empty";
      }
    };
    consumes(
      (r: number[]) => orEmpty(() => reduce(r, mix)),
      (a) => orEmpty(() => a.reduce(mix)),
    );
  });
  test("undefined is a seed and an element like any other", () => {
    expect(fold([], () => 1, undefined as unknown)).toBeUndefined();
    expect(reduce<unknown[]>([undefined, 1], (a, b) => [a, b])).toEqual([undefined, 1]);
  });
  test("reduce refuses an empty range", () => {
    expect(() => reduce([], (a) => a)).toThrow(new RangeError("reduce: the range is empty; fold takes a seed"));
  });
});

describe("sum", () => {
  test("adds the elements", () =>
    consumes(
      (r: number[]) => sum(r, 5),
      (a) => a.reduce((s, x) => s + x, 5),
    ));
  test("adds from left to right", () => {
    expect([sum([1e16, 1, 1]), sum([1, 1, 1e16]), sum([]), sum([NaN, 1])]).toEqual([1e16, 1e16 + 2, 0, NaN]);
  });
  test("adds bigints to a seed", () => {
    expect([sum([2n ** 64n, 1n], 0n), sum(new BigInt64Array(), 0n)]).toEqual([2n ** 64n + 1n, 0n]);
  });
  test.each([
    ["12", undefined, 'expected a number, like the seed, got "1"'],
    [[1, null], undefined, "expected a number, like the seed, got null"],
    [[1n], undefined, "expected a number, like the seed, got 1n"],
    [[1], 0n, "expected a bigint, like the seed, got 1"],
    [[], "", 'the seed must be a number or a bigint, got ""'],
    [[], null, "the seed must be a number or a bigint, got null"],
  ])("coerces nothing: %o and %o", (source, seed, message) => {
    expect(() => sum(source as number[], seed as never)).toThrow(new TypeError(`sum: ${message}`));
  });
});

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
