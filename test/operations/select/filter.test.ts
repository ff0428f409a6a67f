import { filter, take, toArray } from "caprange";
import { describe, expect, test } from "vitest";
import { gen } from "../../support/generators.js";

describe("filter", () => {
  test("pulls no further than the element that is wanted", () => {
    const source = gen();
    expect([
      toArray(
        take(
          filter(source, (x) => x === 1),
          1,
        ),
      ),
      source.pulls,
    ]).toEqual([[1], 1]);
  });
  test("writes to the elements that pass", () => {
    const a = [1, 2, 4, 5];
    const r = filter(a, (x) => x % 2 === 0);
    [r.front, r.back] = [20, 40];
    expect(a).toEqual([1, 20, 40, 5]);
  });
});
