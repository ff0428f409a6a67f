import { cmp, equal, isPermutation, isSameLength, levenshteinDistance, map, mismatch, toArray } from "caprange";
import { testSources } from "caprange/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyKind, counting, element } from "../../support/searching.js";
import { gen } from "../../support/generators.js";

const short = fc.array(element, { maxLength: 3 });
/** Two arrays that share a prefix, and are often equal. */
const pairs = fc.tuple(short, short, short).chain(([shared, x, y]) => {
  const a = [...shared, ...x];
  return fc.tuple(
    fc.constant(a),
    fc.oneof(fc.constant([...shared, ...y]), fc.shuffledSubarray(a, { minLength: a.length })),
  );
});

function agrees(ours: (a: any, b: any) => unknown, reference: (a: any[], b: any[]) => unknown): void {
  fc.assert(
    fc.property(anyKind, anyKind, pairs, (makeA, makeB, [a, b]) => {
      expect(ours(makeA(a), makeB([...b]))).toEqual(reference(a, [...b]));
    }),
  );
}

function sharedLength(a: unknown[], b: unknown[]): number {
  const index = a.findIndex((x, i) => i >= b.length || !Object.is(x, b[i]));
  return index < 0 ? a.length : index;
}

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
  it("agrees with arrays", () => agrees(isSameLength, (a, b) => a.length === b.length));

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

describe("mismatch", () => {
  it("agrees with arrays", () =>
    agrees(
      (a, b) => mismatch(a, b).map((rest) => toArray(rest)),
      (a, b) => [a, b].map((values) => values.slice(sharedLength(a, b))),
    ));

  it("writes through to its source", () => {
    const values = [1, 2, 3];
    mismatch(values, [1])[0].front = 9;
    expect(values).toEqual([1, 9, 3]);
  });

  it("leaves single passes open for its results, unless it throws", () => {
    const [a, b] = [gen(), gen()];
    expect(mismatch(a, [1, 5])[0].front).toBe(2);
    expect(() => mismatch(b, [1], () => JSON.parse("{"))).toThrow(SyntaxError);
    expect([a.returns, b.returns]).toEqual([0, 1]);
  });
});

describe("isPermutation", () => {
  const reference = (a: unknown[], b: unknown[]) => String(a.map(String).sort()) === String(b.map(String).sort());
  it("agrees with sorting", () => agrees(isPermutation, reference));
  it("agrees under a given equality", () => agrees((a, b) => isPermutation(a, b, Object.is), reference));

  it("takes at most n(n + 1) / 2 comparisons", () => {
    const equals = counting((a: string, b: string) => a === b.toLowerCase());
    expect(isPermutation("abcdef", "FEDCBA", equals)).toBe(true);
    expect(equals.calls).toBe(21);
  });
});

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
