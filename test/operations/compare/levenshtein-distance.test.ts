import { levenshteinDistance } from "caprange";
import { describe, expect, it } from "vitest";
import { agrees } from "../../support/comparing.js";
import { counting } from "../../support/searching.js";

describe("levenshteinDistance", () => {
  const distance = (a: unknown[], b: unknown[]): number =>
    a.length && b.length
      ? Math.min(
          distance(a.slice(1), b.slice(1)) + Number(!Object.is(a[0], b[0])),
          distance(a.slice(1), b) + 1,
          distance(a, b.slice(1)) + 1,
        )
      : a.length + b.length;
  it("agrees with the recursive definition", () => agrees(levenshteinDistance, distance));

  it("counts code points, in n × m comparisons", () => {
    const equals = counting((a: string, b: string) => a === b.toLowerCase());
    expect(levenshteinDistance("a😀c", "ABCD", equals)).toBe(2);
    expect(equals.calls).toBe(12);
  });
});
