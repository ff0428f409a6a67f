import { byGrapheme, canFind, count, countUntil, map, range } from "caprange";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { gen } from "../../support/generators.js";
import { anyKind, counting, element, elements, indexOfRun } from "../../support/searching.js";

const SUBRANGE = { by: "subrange" } as const;
const is = (wanted: unknown) => (x: unknown) => Object.is(x, wanted);

describe("canFind, count and countUntil", () => {
  it("find an element, or what passes a test", () => {
    fc.assert(
      fc.property(anyKind, elements, element, (make, values, x) => {
        for (const needle of [x, is(x)]) {
          expect(canFind(make(values), needle)).toBe(values.includes(x));
          expect(countUntil(make(values), needle)).toBe(values.findIndex(is(x)));
          expect(count(make(values), needle)).toBe(values.filter(is(x)).length);
        }
        expect(count(make(values))).toBe(values.length);
      }),
    );
  });

  it("find a subrange where brute force does", () => {
    const bits = (maxLength: number) => fc.array(fc.constantFrom<unknown>(0, 0, NaN), { maxLength, size: "max" });
    fc.assert(
      fc.property(anyKind, anyKind, bits(30), bits(6), (make, makeNeedle, values, needle) => {
        const index = indexOfRun(values, needle);
        expect(countUntil(make(values), makeNeedle(needle), SUBRANGE)).toBe(index);
        expect(canFind(make(values), makeNeedle(needle), SUBRANGE)).toBe(index >= 0);
        if (!needle.length) return;
        let matches = 0;
        for (let at = index; at >= 0; at = indexOfRun(values, needle, at + needle.length)) matches++;
        expect(count(make(values), makeNeedle(needle), SUBRANGE)).toBe(matches);
      }),
    );
  });

  it("read each element once, however often a match nearly succeeds", () => {
    const read = counting((x: string) => x);
    expect(countUntil(map(`${"a".repeat(200)}b`, read), `${"a".repeat(50)}b`, SUBRANGE)).toBe(150);
    expect(read.calls).toBe(201);
  });

  it("take a string, an array or a function as one element", () => {
    const [row, handler] = [[1], counting(() => true)];
    expect([canFind(["a", "b"], "ab"), canFind(["ab"], "ab"), canFind(["a", "b"], "ab", SUBRANGE)]).toEqual([
      false,
      true,
      true,
    ]);
    expect([canFind([row], row), canFind([row], [1]), canFind([[0], row], [row], SUBRANGE)]).toEqual([
      true,
      false,
      true,
    ]);
    expect(countUntil([() => false, handler], handler, { by: "element" })).toBe(1);
    expect(handler.calls).toBe(0);
    expect(count(byGrapheme("🇫🇷🇯🇵🇫🇷"), "🇫🇷")).toBe(2);
  });

  it("look for a string in a string as a subrange", () => {
    expect([canFind("hello", "ell"), canFind(range("hello"), "ell"), canFind("hello", "")]).toEqual([true, true, true]);
    expect([countUntil("😀ab", "ab"), count("aaaaa", "aa"), canFind("😀", "\ud83d")]).toEqual([1, 2, false]);
    expect(canFind("hello", "ell", { by: "element" })).toBe(false);
  });

  it("close a source that an empty needle leaves unread", () => {
    const source = gen();
    expect(countUntil(source, [], SUBRANGE)).toBe(0);
    expect([source.pulls, source.returns]).toEqual([0, 1]);
  });

  it("refuse a bad option, predicate or subrange", () => {
    expect(() => canFind([1], 1, { by: "run" } as any)).toThrow(/^canFind: by must be .* got "run"$/);
    expect(() => canFind([1], 1, null as any)).toThrow("canFind: by must be");
    expect(() => count([1], 1 as any, { by: "predicate" })).toThrow("count: expected a function, got 1");
    expect(() => countUntil([1], 1 as any, SUBRANGE)).toThrow("countUntil: expected a range");
    expect(() => count("a", "")).toThrow(new RangeError("count: the needle is empty"));
  });
});
