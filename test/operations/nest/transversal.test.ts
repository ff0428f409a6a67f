import { frontTransversal, map, sort, toArray, transversal } from "caprange";
import { checkRange, testSources } from "caprange/testing";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { gen } from "../../support/generators.js";
import { columns } from "../../support/models.js";
import { agrees, numbers } from "../../support/nested.js";

const row = (x: number) => Array.from({ length: x }, (_, i) => 10 * x + i);
const rowsOf = (r: number[]) => map(r, (x) => (x % 2 ? row(x) : testSources.forward(row(x))));

describe("transversal and frontTransversal", () => {
  test("transversal skips short rows", () =>
    agrees(
      (r, m) => transversal(rowsOf(r), m - 1),
      (a, m) => columns(a.map(row))[m - 1] ?? [],
    ));
  test("frontTransversal skips empty rows", () =>
    agrees(
      (r) => frontTransversal(rowsOf(r)),
      (a) => columns(a.map(row))[0] ?? [],
    ));
  test.each([true, false])("writes reach the rows (jagged: %s)", (jagged) => {
    fc.assert(
      fc.property(numbers, (a) =>
        checkRange(
          () =>
            transversal(
              a.map((x) => [0, x]),
              1,
              { jagged },
            ),
          { expected: a },
        ),
      ),
    );
  });
  test("a column can be sorted in place", () => {
    const matrix = [
      [0, 3],
      [1, 1],
      [2, 2],
    ];
    sort(transversal(matrix, 1, { jagged: false }));
    expect(matrix).toEqual([
      [0, 1],
      [1, 2],
      [2, 3],
    ]);
  });
  test("a computed element is worked out once for front", () => {
    const fn = vi.fn((x: number) => x);
    const r = frontTransversal([map([1, 2], fn)], { jagged: false });
    expect([r.front, r.front, fn.mock.calls.length]).toEqual([1, 1, 1]);
  });
  test("a row that breaks a promise is loud", () => {
    expect(() => toArray(frontTransversal([[1], [2, 3]], { jagged: false }))).toThrow(
      new RangeError("frontTransversal: the rows are jagged: one has 1 elements and another 2"),
    );
    expect(() => toArray(transversal(["ab", "c"], 1, { jagged: false }))).toThrow(
      new RangeError("transversal: the rows are jagged: one has no element at index 1"),
    );
    expect(() => toArray(frontTransversal([gen()] as never))).toThrow(/lacks the capability "forward"/);
    expect(() => ((frontTransversal(["a"]) as any).front = "b")).toThrow(/a row lacks the capability "assignable"/);
  });
});
