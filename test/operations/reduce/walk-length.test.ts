import { map, walkLength } from "caprange";
import { testSources } from "caprange/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { gen } from "../../support/generators.js";
import { anyFiniteSource } from "../../support/user-ranges.js";

test("it is the length, or the limit if that is less, on every kind of source", () => {
  fc.assert(
    fc.property(anyFiniteSource, fc.array(fc.nat()), fc.nat(12), (make, values, limit) => {
      expect(walkLength(make(values))).toBe(values.length);
      expect(walkLength(make(values), limit)).toBe(Math.min(limit, values.length));
    }),
  );
});

test("it counts a string's code points", () => {
  expect(walkLength("a😀")).toBe(2);
});

test("it reads no element", () => {
  const fn = vi.fn();
  expect(walkLength(map("abc", fn))).toBe(3);
  expect(fn).not.toHaveBeenCalled();
});

test("it pulls no further than the limit, and closes", () => {
  const source = gen();
  expect([walkLength(source, 3), source.pulls, source.returns]).toEqual([3, 3, 1]);
});

test("an infinite range needs a limit, which is not walked to", () => {
  expect(walkLength(testSources.endlessInput(), 2 ** 50)).toBe(2 ** 50);
  expect(() => walkLength(testSources.endlessInput() as any)).toThrow(/^walkLength: the range is infinite/);
});
