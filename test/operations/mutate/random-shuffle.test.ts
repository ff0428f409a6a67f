import { randomShuffle, toArray } from "caprange";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyStore, read, sorted } from "../../support/sorting.js";

test("each sequence of draws gives randomShuffle a different order", () => {
  fc.assert(
    fc.property(anyStore, (make) => {
      const orders = Array.from({ length: 24 }, (_, n) => {
        const draws = [(n % 4) / 4, (Math.floor(n / 4) % 3) / 3, Math.floor(n / 12) / 2];
        return read(randomShuffle(make([1, 2, 3, 4]), () => draws.shift()! + 0.01));
      });
      expect(new Set(orders.map(String)).size).toBe(24);
      expect(new Set(orders.map(sorted).map(String))).toEqual(new Set(["1,2,3,4"]));
    }),
    { numRuns: 20 },
  );
});

test("randomShuffle needs no random source, and refuses a broken one", () => {
  expect(sorted(toArray(randomShuffle([1, 2, 3])))).toEqual([1, 2, 3]);
  for (const draw of [1, -0.1, NaN]) {
    expect(() => randomShuffle([1, 2], () => draw)).toThrow(new RegExp(`^randomShuffle: .* got ${draw}`));
  }
});
