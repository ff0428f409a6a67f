import { cmp, map } from "caprange";
import { testSources } from "caprange/testing";
import { describe, expect, it } from "vitest";
import { agrees } from "../../support/comparing.js";
import { counting } from "../../support/searching.js";

describe("cmp", () => {
  it("agrees with the order of strings", () => {
    // NaN orders last, as "N" does among digits.
    const spell = (values: unknown[]) => values.map((x) => String(x ?? 2)[0]).join("");
    const numbers = (source: number[]) => map(source, (x) => x ?? 2);
    for (const compare of [undefined, (a: number, b: number) => (a - b) * 7]) {
      agrees(
        (a, b) => cmp(numbers(a), numbers(b), compare),
        (a, b) => Number(spell(a) > spell(b)) - Number(spell(a) < spell(b)),
      );
    }
  });

  it("compares up to the first difference", () => {
    const compare = counting((a: number, b: number) => a - b);
    expect(cmp(testSources.endlessInput(1), [1, 2, 9, 4], compare)).toBe(-1);
    expect(compare.calls).toBe(3);
  });
});
