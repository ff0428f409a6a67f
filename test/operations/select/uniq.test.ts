import { group, retro, toArray, uniq } from "caprange";
import { describe, expect, test } from "vitest";
import { runs } from "../../support/models.js";
import { agrees } from "../../support/nested.js";

describe("uniq and group", () => {
  const rising = (x: number, y: number) => x < y;
  test("group by a test", () =>
    agrees(
      (r: number[]) => group(r, rising),
      (a) => runs(a, rising).map((run) => [run[0], run.length]),
    ));
  test("uniq keeps the first of a run from either end", () => {
    const r = uniq(["a", "A", "B", "b"], (x, y) => x.toLowerCase() === y.toLowerCase());
    expect(toArray(retro(r))).toEqual(["B", "a"]);
  });
  test("equality is SameValueZero", () => {
    expect(toArray(uniq([NaN, NaN, 0, -0, undefined, undefined, null]))).toEqual([NaN, 0, undefined, null]);
  });
  test("group makes a new tuple for each read", () => {
    const r = group([7, 7]);
    r.front[1] = 0;
    expect(r.front).toEqual([7, 2]);
  });
});
