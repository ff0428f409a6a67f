import { toArray, until } from "caprange";
import { describe, expect, test } from "vitest";
import { gen } from "../../support/generators.js";

describe("until", () => {
  test.each([false, true])("nothing is pulled after the element that stops it (inclusive: %s)", (inclusive) => {
    const source = gen();
    toArray(until(source, (x) => x === 3, { inclusive }));
    expect([source.pulls, source.returns]).toEqual([3, 1]);
  });
  test.each([false, true])("a write does not move the end (inclusive: %s)", (inclusive) => {
    const a = [1, 2, 9, 3];
    for (const r = until(a, (x) => x > 5, { inclusive }); !r.empty; r.popFront()) r.front = 10 - r.front;
    expect(a).toEqual([9, 8, inclusive ? 1 : 9, 3]);
  });
});
