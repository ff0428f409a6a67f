import { isSorted, range } from "caprange";
import { expect, test } from "vitest";
import { gen } from "../../support/generators.js";
import { counting } from "../../support/sorting.js";

test("isSorted makes n - 1 comparisons, or stops at the first descent", () => {
  const compare = counting();
  expect([isSorted(range([1, 2, 2, 3]), compare), compare.calls]).toEqual([true, 3]);
  const source = gen([1, 0, 5]);
  expect([isSorted(source), source.pulls, source.returns]).toEqual([false, 2, 1]);
});
