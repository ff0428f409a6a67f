import { sum } from "caprange";
import { describe, expect, test } from "vitest";
import { consumes } from "../../support/nested.js";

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
    [[1n], 0, "expected a number, like the seed, got 1n"],
    [[1n, 0], undefined, "cannot add numbers and bigints together"],
    [[0, 1n], undefined, "cannot add numbers and bigints together"],
    [[1], 0n, "expected a bigint, like the seed, got 1"],
    [[], "", 'the seed must be a number or a bigint, got ""'],
    [[], null, "the seed must be a number or a bigint, got null"],
  ])("coerces nothing: %o and %o", (source, seed, message) => {
    expect(() => sum(source as number[], seed as never)).toThrow(new TypeError(`sum: ${message}`));
  });
});
