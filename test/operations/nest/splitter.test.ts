import { map, splitter, toArray } from "caprange";
import { describe, expect, test } from "vitest";
import { fields } from "../../support/models.js";
import { agrees, consumes, nested } from "../../support/nested.js";

/** Collects each group as it is reached, since a borrowed one can be read only once. */
const collected = (groups: Iterable<Iterable<number>>) => map(groups, (group) => toArray(group));

describe("splitter", () => {
  test("by element", () =>
    agrees(
      (r: number[]) => collected(splitter(r, 0)),
      (a) => fields(a, (i) => Number(a[i] === 0)),
    ));
  test.each([[[0]], [[0, 0]], [[0, 1]], [[0, 0, 1]]])("by the subrange %j", (separator) => {
    const bits = (a: number[]) => a.map((x) => x % 2);
    const split = (r: number[]) =>
      splitter(
        map(r, (x) => x % 2),
        separator,
        { by: "subrange" },
      );
    const model = (a: number[]) =>
      fields(bits(a), (i) => (separator.every((x, j) => bits(a)[i + j] === x) ? separator.length : 0));
    agrees((r) => collected(split(r)), model);
    consumes((r) => nested(split(r)), model);
  });
  test("keeps empty fields at the ends, and an empty source has none", () => {
    expect([nested(splitter(",", ",")), nested(splitter("", ","))]).toEqual([[[], []], []]);
  });
  test("front does not change", () => {
    const r = splitter([1, 0, 2], 0);
    expect([toArray(r.front), toArray(r.front)]).toEqual([[1], [1]]);
  });
  test("a string, an array or a function is an element unless told otherwise", () => {
    const [pair, yes] = [["a", "b"], () => true];
    const source: unknown[] = ["ab", "a", "b", pair, yes, NaN];
    const lengths = (r: Iterable<{ length: number }>) => Array.from(r, (field) => field.length);
    expect(["ab", pair, yes, NaN].map((x) => lengths(splitter(source, x, { by: "element" })))).toEqual([
      [0, 5],
      [3, 2],
      [4, 1],
      [5, 0],
    ]);
    expect(lengths(splitter(source, pair, { by: "subrange" }))).toEqual([1, 3]);
  });
  test("a string is split by one code point or several, and a bare function is a predicate", () => {
    expect(nested(splitter("a😀b", "😀"))).toEqual([["a"], ["b"]]);
    expect(nested(splitter("a, b", ", "))).toEqual([["a"], ["b"]]);
    expect(nested(splitter("a b", (c) => c === " "))).toEqual([["a"], ["b"]]);
  });
});
