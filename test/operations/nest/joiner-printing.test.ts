import { flatMap, joiner, range, toArray } from "caprange";
import { expect, test } from "vitest";
import { gen } from "../../support/generators.js";

test("printing shows the elements of forward inner ranges", () => {
  expect(String(joiner([[1], [], [2]]))).toMatch(/ \[1, 2\]$/);
  expect(String(flatMap([1, 2], (x) => [x, -x]))).toMatch(/ \[1, -1, 2, -2\]$/);
});

test("printing stops before an inner single pass, and neither pulls, closes nor moves it", () => {
  const inner = gen([2, 3]);
  const r = joiner([[1], range(inner)]);
  expect(String(r)).toMatch(/ \[1, …\]$/);
  expect([inner.pulls, inner.returns]).toEqual([0, 0]);
  expect(toArray(r)).toEqual([1, 2, 3]);
});
