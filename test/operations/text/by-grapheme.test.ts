import { byGrapheme, retro, toArray } from "caprange";
import { checkRange } from "caprange/testing";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { fromBothEnds, popOrder } from "../../support/searching.js";

describe("byGrapheme", () => {
  const segmenter = new Intl.Segmenter();
  const segments = (string: string) => Array.from(segmenter.segment(string), ({ segment }) => segment);
  // One of each class that the rules for boundaries tell apart, and runs long enough to outgrow a window.
  const unit = fc.constantFrom(
    ...["a", "\r", "\n", "\u0301", "\u200d", "👩", "🏽", "🇫", "🇷", "ᄀ", "ᅡ", "ᆨ", "가", "\u0600", "क", "\u094d"],
    ...["\u0903", "\ud83d", "\ude00", "\u0301".repeat(9), "🇫".repeat(5), "👩\u200d", "🏽".repeat(5)],
  );

  it("agrees with Intl.Segmenter from either end, and under any mix of pops", () => {
    fc.assert(
      fc.property(
        fc.array(unit, { maxLength: 20, size: "max" }).map((units) => units.join("")),
        popOrder,
        (string, backs) => {
          const expected = segments(string);
          expect(toArray(byGrapheme(string))).toEqual(expected);
          expect(toArray(retro(byGrapheme(string))).reverse()).toEqual(expected);
          expect(fromBothEnds(byGrapheme(string), backs)).toEqual(expected);
        },
      ),
    );
  });

  it("sees past the start of its window", () => {
    for (let marks = 0; marks < 40; marks++) {
      const joined = `👩${"\u0301".repeat(marks)}\u200d👩`;
      expect(byGrapheme(`a${joined}`).back).toBe(joined);
      expect(byGrapheme(`a${"\u0301".repeat(marks)}🏽b`).front).toBe(`a${"\u0301".repeat(marks)}🏽`);
      expect(byGrapheme("🇫".repeat(marks + 1)).back).toBe("🇫".repeat(1 + (marks % 2)));
    }
  });

  it("obeys the laws", () => {
    const expected = ["e\u0301", "\r\n", "🇫🇷", "🇯🇵", "👩‍👩‍👧"];
    checkRange(() => byGrapheme(expected.join("")), { expected });
  });

  it("segments only what is near the end that is read", () => {
    const segment = vi.spyOn(Intl.Segmenter.prototype, "segment");
    const r = byGrapheme("é".repeat(1e5));
    expect([r.front, r.back]).toEqual(["é", "é"]);
    expect(segment.mock.calls.map(([string]) => string).join("").length).toBeLessThan(50);
    segment.mockRestore();
  });

  it("refuses what is not a string", () => {
    expect(() => byGrapheme(1 as any)).toThrow("byGrapheme: expected a string, got 1");
  });
});
