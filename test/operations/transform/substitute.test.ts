import { range, substitute, take, text, toArray } from "caprange";
import { checkRange } from "caprange/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { gen } from "../../support/generators.js";
import { anyKind, element, elements, indexOfRun, needles } from "../../support/searching.js";

function replaced(values: unknown[], needle: unknown[], replacement: unknown[]): unknown[] {
  const at = indexOfRun(values, needle);
  if (at < 0) return values;
  return [...values.slice(0, at), ...replacement, ...replaced(values.slice(at + needle.length), needle, replacement)];
}

describe("substitute", () => {
  it("replaces an element, or what passes a test", () => {
    fc.assert(
      fc.property(anyKind, elements, element, element, (make, values, from, to) => {
        for (const needle of [from, (x: unknown) => Object.is(x, from)]) {
          expect(toArray(substitute(make(values), needle, to))).toEqual(replaced(values, [from], [to]));
        }
      }),
    );
  });

  it("replaces a subrange where brute force does", () => {
    fc.assert(
      fc.property(anyKind, elements, needles, needles, (make, values, from, to) => {
        fc.pre(from.length > 0);
        const expected = replaced(values, from, to);
        checkRange(() => substitute(make(values), make(from), make(to), { by: "subrange" }), { expected, runs: 1 });
      }),
    );
  });

  it("agrees with replaceAll on strings", () => {
    const string = (minLength: number, maxLength: number) =>
      fc.string({ unit: fc.constantFrom("a", "😀"), minLength, maxLength });
    fc.assert(
      fc.property(string(0, 10), string(1, 3), string(0, 3), (whole, from, to) => {
        expect(toArray(substitute(whole, from, to))).toEqual([...whole.replaceAll(from, to)]);
        expect(text(substitute(range(whole), from, to))).toBe(whole.replaceAll(from, to));
      }),
    );
  });

  it("takes a string, an array or a function as one element", () => {
    const row = [1];
    expect(toArray(substitute(["a", "b", "ab"], "ab", "cd"))).toEqual(["a", "b", "cd"]);
    expect(toArray(substitute([row, [1]], row, []))).toEqual([[], [1]]);
    expect(toArray(substitute([Math.min, Math.abs], Math.min, Math.max, { by: "element" }))).toEqual([
      Math.max,
      Math.abs,
    ]);
  });

  it("looks ahead only while a match is possible", () => {
    const source = gen();
    expect(toArray(take(substitute(source, [2, 3, 9, 9], [], { by: "subrange" }), 2))).toEqual([1, 2]);
    expect([source.pulls, source.returns]).toEqual([4, 1]);
  });

  it("refuses an empty subrange", () => {
    expect(() => substitute("abc", "", "-")).toThrow(new RangeError("substitute: the needle is empty"));
  });
});
