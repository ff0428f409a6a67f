import { mismatch, toArray } from "caprange";
import { describe, expect, it } from "vitest";
import { gen } from "../../support/generators.js";
import { agrees, sharedLength } from "../../support/comparing.js";

describe("mismatch", () => {
  it("agrees with arrays", () =>
    agrees(
      (a, b) => mismatch(a, b).map((rest) => toArray(rest)),
      (a, b) => [a, b].map((values) => values.slice(sharedLength(a, b))),
    ));

  it("writes through to its source", () => {
    const values = [1, 2, 3];
    mismatch(values, [1])[0].front = 9;
    expect(values).toEqual([1, 9, 3]);
  });

  it("leaves single passes open for its results, unless it throws", () => {
    const [a, b] = [gen(), gen()];
    expect(mismatch(a, [1, 5])[0].front).toBe(2);
    expect(() => mismatch(b, [1], () => JSON.parse("{"))).toThrow(SyntaxError);
    expect([a.returns, b.returns]).toEqual([0, 1]);
  });
});
