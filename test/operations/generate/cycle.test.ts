import { cycle, take, toArray } from "caprange";
import { testSources } from "caprange/testing";
import { expect, test } from "vitest";
import { obeys } from "../../support/adaptors.js";
import { gen } from "../../support/generators.js";

test("cycle repeats its source", () => {
  obeys(() => cycle(testSources.sliceable([1, 2])), [1, 2, 1, 2, 1]);
  obeys(() => cycle(testSources.endlessInput(4)), [4, 5, 6]);
});

test("a write on a later lap reaches the array", () => {
  const array = [1, 2, 3];
  cycle(array).opIndexAssign(9, 3e15 + 1);
  expect(array).toEqual([1, 9, 3]);
});

test("an empty source is refused, also on a later lap", () => {
  expect(() => cycle("")).toThrow(new RangeError("cycle: the range is empty"));
  const values = new Set([1]);
  const r = cycle(values);
  values.clear();
  expect(() => toArray(take(r, 3))).toThrow(RangeError);
});

test("a single pass is refused and left alone", () => {
  const source = gen();
  expect(() => cycle(source as never)).toThrow(/cycle.*"forward"/);
  expect([source.pulls, source.returns]).toEqual([0, 0]);
});
