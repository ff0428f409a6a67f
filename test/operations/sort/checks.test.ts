import { sort, zip } from "caprange";
import { expect, test } from "vitest";
import { times } from "../../support/models.js";

test("a comparator that returns a boolean only once is refused, and nothing has changed", () => {
  const numbers = times(100, (i) => (i * 37) % 100);
  const before = [...numbers];
  let calls = 0;
  expect(() => sort(numbers, (a, b) => (++calls === 400 ? (true as any) : a - b))).toThrow(
    /^sort: expected a comparator/,
  );
  expect(numbers).toEqual(before);
});

test("a zip of typed arrays that overlap is still read back", () => {
  const all = Int32Array.of(3, 1, 2, 0);
  expect(() => sort(zip(all.subarray(0, 3), all.subarray(1)), (p, q) => p[0] - q[0])).toThrow(/would be lost/);
  expect([...all]).toEqual([3, 1, 2, 0]);
});
