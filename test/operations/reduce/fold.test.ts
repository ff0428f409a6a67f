import { each, fold, reduce } from "caprange";
import { describe, expect, test } from "vitest";
import { gen } from "../../support/generators.js";
import { consumes } from "../../support/nested.js";

describe("each", () => {
  test("visits every element, whatever the callback returns", () => {
    const visit = (source: number[]) => {
      const seen: unknown[] = [];
      each(source, (...args) => seen.push(args) > 0);
      return seen;
    };
    consumes(visit, (a) => a.map((x) => [x]));
  });
  test("closes the source when the callback throws", () => {
    const source = gen();
    expect(() => each(source, () => JSON.parse("{"))).toThrow(SyntaxError);
    expect([source.pulls, source.returns]).toEqual([1, 1]);
  });
});

describe("fold and reduce", () => {
  const mix = (total: number, x: number) => total * 3 - x;
  test("fold goes from the left", () =>
    consumes(
      (r: number[]) => fold(r, mix, 1),
      (a) => a.reduce(mix, 1),
    ));
  test("reduce goes from the left", () => {
    const orEmpty = (work: () => number) => {
      try {
        return work();
      } catch {
        return "empty";
      }
    };
    consumes(
      (r: number[]) => orEmpty(() => reduce(r, mix)),
      (a) => orEmpty(() => a.reduce(mix)),
    );
  });
  test("undefined is a seed and an element like any other", () => {
    expect(fold([], () => 1, undefined as unknown)).toBeUndefined();
    expect(reduce<unknown[]>([undefined, 1], (a, b) => [a, b])).toEqual([undefined, 1]);
  });
  test("reduce refuses an empty range", () => {
    expect(() => reduce([], (a) => a)).toThrow(new RangeError("reduce: the range is empty; fold takes a seed"));
  });
});
