import { mean } from "caprange";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyKind } from "../../support/searching.js";

describe("mean", () => {
  it("is the sum over the count", () => {
    fc.assert(
      fc.property(anyKind, fc.array(fc.oneof(fc.integer(), fc.float())), (make, values) => {
        expect(mean(make(values))).toBe(values.reduce((a, b) => a + b, 0) / values.length);
      }),
    );
  });

  it("survives a sum that overflows, and keeps the smallest numbers", () => {
    expect(mean([1e308, 1e308])).toBe(1e308);
    expect(mean([1e308, 1e308, -Infinity])).toBe(-Infinity);
    expect(mean([5e-324])).toBe(5e-324);
  });

  it("is NaN for an empty range, and refuses what is not a number", () => {
    expect(mean([])).toBeNaN();
    expect(() => mean(["1"] as any)).toThrow('mean: expected a number, got "1"');
  });
});
