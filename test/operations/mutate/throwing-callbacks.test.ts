import { nextPermutation, partialSort, partition, partition3, topN } from "caprange";
import { expect, test } from "vitest";

test("a callback that throws changes nothing", () => {
  const values = [4, 1, 3, 2];
  const failing = (a: number, b = 0) => (a === 2 ? expect.unreachable("stop") : a - b);
  const calls = [
    () => partition(values, failing),
    () => partition3(values, 3, failing),
    () => topN(values, 1, failing),
    () => partialSort(values, 1, failing),
    () => nextPermutation(values, (a, b) => failing(b, a)),
  ];
  for (const call of calls) {
    expect(call).toThrow("stop");
    expect(values).toEqual([4, 1, 3, 2]);
  }
});
