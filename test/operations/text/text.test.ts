import { text } from "caprange";
import { testSources } from "caprange/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyKind, elements } from "../../support/searching.js";

describe("text", () => {
  it("agrees with Array.prototype.join", () => {
    fc.assert(
      fc.property(anyKind, elements, fc.constantFrom("", ", "), (make, values, separator) => {
        expect(text(make(values), separator)).toBe(values.join(separator));
      }),
    );
  });

  it("puts nothing between elements by default", () => {
    expect(text([1, "a", null])).toBe("1a");
  });

  it("refuses an infinite range, and a separator that is not a string", () => {
    expect(() => text(testSources.endlessForward() as any)).toThrow("text: the range is infinite");
    expect(() => text([1], 0 as any)).toThrow("text: expected a string, got 0");
  });
});
