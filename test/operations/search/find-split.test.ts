import { findSplit, findSplitAfter, findSplitBefore, range, retro, strip, text, toArray } from "caprange";
import { checkRange, testSources } from "caprange/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyKind, elements, forwardKind, indexOfRun, needles } from "../../support/searching.js";

const texts = (parts: Iterable<string>[]) => parts.map((part) => text(part));

describe("findSplit, findSplitBefore and findSplitAfter", () => {
  it("cut where brute force does, into ranges that obey the laws", () => {
    fc.assert(
      fc.property(forwardKind, anyKind, elements, needles, (make, makeNeedle, values, needle) => {
        const index = indexOfRun(values, needle);
        const [start, end] = index < 0 ? [values.length, values.length] : [index, index + needle.length];
        const cuts = [
          [findSplit, [start, end]],
          [findSplitBefore, [start]],
          [findSplitAfter, [index < 0 ? 0 : end]],
        ] as const;
        for (const [split, places] of cuts) {
          [0, ...places].forEach((from, i) => {
            const expected = values.slice(from, places[i]);
            checkRange(() => split(make(values), makeNeedle(needle))[i], { expected, runs: 1 });
          });
        }
      }),
      { numRuns: 40 },
    );
  });

  it("cut strings, into parts that have both ends", () => {
    const [key, , value] = findSplit("a😀 = b = c", "=");
    expect(texts([strip(key, " "), retro(key), value])).toEqual(["a😀", " 😀a", " b = c"]);
    expect(texts(findSplit("a1b", (c) => /\d/.test(c)))).toEqual(["a", "1", "b"]);
    expect(texts(findSplit("ab", "c"))).toEqual(["ab", "", ""]);
  });

  it("cut an infinite range", () => {
    const [before, match, after] = findSplit(testSources.endlessIndexed(0), [2, 3]);
    expect([before.back, toArray(match), after.opIndex(10)]).toEqual([1, [2, 3], 14]);
  });

  it("find the back of a part of a range that has a back but no end", () => {
    const values = [5, 6, 7, 8];
    const endless = (at: number) => ({
      infinite: true as const,
      assignable: true as const,
      empty: false,
      get front() {
        return values[at];
      },
      set front(value) {
        values[at] = value;
      },
      back: Infinity,
      popFront: () => void at++,
      popBack() {},
      save: () => endless(at),
    });
    checkRange(() => findSplitBefore(endless(0), [8])[0], { expected: [5, 6, 7] });
  });

  it("can be applied to the rest any number of times", () => {
    let rest = range("a,".repeat(5000));
    let fields = 0;
    for (; !rest.empty; fields++) rest = findSplit(rest, ",")[2];
    expect(fields).toBe(5000);
  });
});
