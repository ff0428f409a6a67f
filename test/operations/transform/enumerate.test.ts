import { enumerate, retro, stride, toArray } from "caprange";
import { expect, test } from "vitest";
import { agrees, every } from "../../support/adaptors.js";

test("enumerate counts from any start", () => {
  agrees(
    every,
    (source, n) => enumerate(source, n - 5),
    (values, n) => values.map((x, i) => [i + n - 5, x]),
  );
});

test("the numbers stay with their elements", () => {
  expect(toArray(stride(retro(enumerate(["a", "b", "c"])), 2))).toEqual([
    [2, "c"],
    [0, "a"],
  ]);
});

test("a start that would give inexact numbers is refused", () => {
  const most = Number.MAX_SAFE_INTEGER;
  expect(enumerate([1, 2], most - 1).back).toEqual([most, 2]);
  expect(() => enumerate([1, 2], most)).toThrow(RangeError);
  expect(() => enumerate([1], 0.5)).toThrow(/enumerate.*0\.5/);
});
