import { isPermutation } from "caprange";
import { describe, expect, it } from "vitest";
import { agrees } from "../../support/comparing.js";
import { counting } from "../../support/searching.js";

describe("isPermutation", () => {
  const reference = (a: unknown[], b: unknown[]) => String(a.map(String).sort()) === String(b.map(String).sort());
  it("agrees under a given equality", () => agrees((a, b) => isPermutation(a, b, Object.is), reference));

  it("takes at most n(n + 1) / 2 comparisons", () => {
    const equals = counting((a: string, b: string) => a === b.toLowerCase());
    expect(isPermutation("abcdef", "FEDCBA", equals)).toBe(true);
    expect(equals.calls).toBe(21);
  });
});
