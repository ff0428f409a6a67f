import { filter, map, take, toArray } from "caprange";
import { describe, expect, test } from "vitest";
import { gen } from "../../support/generators.js";
import { agrees } from "../../support/nested.js";

/** Hides `assignable`, since a write changes which elements pass a test. */
const readOnly = (source: number[]) => map(source, (x) => x);

describe("filter", () => {
  test("agrees with arrays", () =>
    agrees(
      (r, m) => filter(readOnly(r), (x) => x < m),
      (a, m) => a.filter((x) => x < m),
    ));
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
