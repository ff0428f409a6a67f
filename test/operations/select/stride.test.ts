import { iota, map, retro, stride, take, toArray } from "caprange";
import { testSources } from "caprange/testing";
import { expect, test, vi } from "vitest";
import { agrees, every, obeys } from "../../support/adaptors.js";
import { gen } from "../../support/generators.js";

test("stride agrees with a filter on the index", () => {
  agrees(
    every,
    (source, n) => stride(source, (n % 4) + 1),
    (values, n) => values.filter((_, i) => i % ((n % 4) + 1) === 0),
  );
  obeys(() => stride(testSources.endlessIndexed(1), 3), [1, 4, 7, 10]);
});

test("an uneven last step is left out from the back too", () => {
  expect(toArray(retro(stride(iota(12), 5)))).toEqual([10, 5, 0]);
});

test("skipped elements are not worked out, nor pulled after the last that is needed", () => {
  const [source, fn] = [gen(), vi.fn((x: number) => x)];
  expect(toArray(take(stride(map(source, fn), 3), 2))).toEqual([1, 4]);
  expect([source.pulls, fn.mock.calls.length]).toEqual([4, 2]);
});
