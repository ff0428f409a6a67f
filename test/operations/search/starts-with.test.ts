import { commonPrefix, endsWith, flatMap, range, skipOver, startsWith, toArray } from "caprange";
import { checkRange } from "caprange/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { gen } from "../../support/generators.js";
import {
  anyKind,
  bidirectionalKind,
  counting,
  elements,
  forwardKind,
  indexOfRun,
  needles,
} from "../../support/searching.js";

const is = (wanted: unknown) => (x: unknown) => Object.is(x, wanted);

describe("startsWith, endsWith, skipOver and commonPrefix", () => {
  it("agree with arrays", () => {
    fc.assert(
      fc.property(anyKind, forwardKind, bidirectionalKind, elements, needles, (make, forward, both, values, needle) => {
        const starts = indexOfRun(values, needle) === 0;
        expect(startsWith(make(values), make(needle))).toBe(starts);
        const lastPlace = values.length - needle.length;
        expect(endsWith(both(values), make(needle))).toBe(lastPlace >= 0 && indexOfRun(values, needle, lastPlace) >= 0);

        const source = forward(values);
        const cursor = Array.isArray(source) ? range(source) : source;
        expect(skipOver(cursor, make(needle))).toBe(starts);
        expect(toArray(cursor)).toEqual(values.slice(starts ? needle.length : 0));

        const expected = needle.filter((_, i) => indexOfRun(values, needle.slice(0, i + 1)) === 0);
        checkRange(() => commonPrefix(forward(values), make(needle)), { expected, runs: 1 });
      }),
    );
  });

  it("read a string as a run of code points", () => {
    expect([startsWith("hello", "he"), startsWith("he", "hello"), endsWith("hello", "lo"), endsWith("", "")]).toEqual([
      true,
      false,
      true,
      true,
    ]);
    expect([startsWith(["he", "llo"], "he"), startsWith(["he", "llo"], ["he"])]).toEqual([false, true]);
  });

  it("test one element with a predicate, but skipOver goes on while it passes", () => {
    expect([startsWith([1, 2], is(1)), endsWith([1, 2], is(1)), startsWith([], () => true)]).toEqual([
      true,
      false,
      false,
    ]);
    const r = range([0, 0, 1]);
    expect([skipOver(r, is(0)), skipOver(r, is(0)), r.length]).toEqual([true, false, 1]);
  });

  it("compare once for each element of the needle, the source's first", () => {
    const equals = counting((a: string, b: string) => a.toLowerCase() === b);
    expect([
      startsWith("ABCD", "ab", equals),
      endsWith("ABCD", "cd", equals),
      skipOver(range("ABCD"), "ab", equals),
    ]).toEqual([true, true, true]);
    expect(equals.calls).toBe(6);
  });

  it("pull nothing past the needle", () => {
    const source = gen();
    expect(startsWith(source, [1, 2])).toBe(true);
    expect([source.pulls, source.returns]).toEqual([2, 1]);
  });

  it("refuse to look ahead in inner ranges that are single passes", () => {
    expect(() => skipOver(flatMap([0], () => gen([1, 2])) as any, [1, 3])).toThrow('"forward"');
  });
});
