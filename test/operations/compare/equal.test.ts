import { equal, isSameLength, map } from "caprange";
import { testSources } from "caprange/testing";
import { describe, expect, it } from "vitest";
import { gen } from "../../support/generators.js";
import { agrees, sharedLength } from "../../support/comparing.js";
import { counting } from "../../support/searching.js";

describe("equal", () => {
  it("agrees with arrays", () => agrees(equal, (a, b) => a.length === b.length && sharedLength(a, b) === a.length));

  it("uses SameValueZero, or the given equality with the source's element first", () => {
    expect([equal([0, NaN], [-0, NaN]), equal([[1]], [[1]]), equal([[1]], [[1]], equal)]).toEqual([true, false, true]);
    expect(equal([1], ["1"], (a, b) => a.toFixed() === b.trim())).toBe(true);
  });

  it("reads nothing if the lengths are known to differ", () => {
    const read = counting((x: number) => x);
    expect(equal(map([1, 2], read), [1])).toBe(false);
    expect(equal(map(testSources.endlessForward(), read), gen([0]))).toBe(false);
    expect(read.calls).toBe(0);
  });

  it("stops at the first difference, and closes both", () => {
    const [a, b] = [gen(), gen([1, 5, 3])];
    expect(equal(a, b)).toBe(false);
    expect([a.pulls, a.returns, b.pulls, b.returns]).toEqual([2, 1, 2, 1]);
    expect(equal(testSources.endlessInput(0), testSources.endlessInput(1))).toBe(false);
  });
});

describe("isSameLength", () => {
  it("walks no further than the shorter, and computes no element", () => {
    const [source, read] = [gen(), counting(String)];
    expect(isSameLength(map(source, read), "ab")).toBe(false);
    expect([source.pulls, source.returns, read.calls]).toEqual([3, 1, 0]);
  });

  it("knows infinite ranges", () => {
    expect(isSameLength(testSources.endlessInput(), testSources.endlessForward())).toBe(true);
    expect(isSameLength(testSources.endlessInput(), "a")).toBe(false);
  });
});
