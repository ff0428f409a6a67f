import { byCodeUnit } from "caprange";
import { checkRange } from "caprange/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

describe("byCodeUnit", () => {
  it("has the string's own indexes", () => {
    fc.assert(
      fc.property(fc.string({ unit: "binary", maxLength: 5 }), (string) => {
        expect(byCodeUnit(string).length).toBe(string.length);
        checkRange(() => byCodeUnit(string), { expected: string.split(""), runs: 2 });
      }),
    );
  });

  it("refuses what is not a string", () => {
    expect(() => byCodeUnit(["a"] as any)).toThrow("byCodeUnit: expected a string, got an array");
  });
});
