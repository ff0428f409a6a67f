import { joiner, map, range, take, toArray, transposed } from "caprange";
import { testSources } from "caprange/testing";
import { describe, expect, test } from "vitest";
import { columns } from "../../support/models.js";
import { agrees, nested } from "../../support/nested.js";

const row = (x: number) => Array.from({ length: x }, (_, i) => 10 * x + i);
const rowsOf = (r: number[]) => map(r, (x) => (x % 2 ? row(x) : testSources.forward(row(x))));

describe("transposed", () => {
  test("agrees with arrays", () =>
    agrees(
      (r) => transposed(rowsOf(r)),
      (a) => columns(a.map(row)),
    ));
  test("changes no row, and no earlier column", () => {
    const first = range([1, 2]);
    const all = toArray(transposed([first, first]));
    expect([nested(all), first.length]).toEqual([
      [
        [1, 1],
        [2, 2],
      ],
      2,
    ]);
  });
  test("rows may be endless, but their number may not", () => {
    const rows = [testSources.endlessForward(0), testSources.endlessForward(10)];
    expect(toArray(take(joiner(transposed(rows)), 4))).toEqual([0, 10, 1, 11]);
    expect(() => transposed(map(testSources.endlessForward(), row) as never)).toThrow(
      /^transposed: the range is infinite/,
    );
  });
});
