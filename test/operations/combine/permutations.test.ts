import { iota, map, permutations, take, toArray } from "caprange";
import fc from "fast-check";
import { expect, test } from "vitest";
import { forwardKinds } from "../../support/sorting.js";

const forwardKind = fc.constantFrom(...forwardKinds);
const words = (r: Iterable<unknown[]>, count: number) => toArray(map(take(r, count), (tuple) => tuple.join("")));

test("permutations gives each of the n! orders, one swap apart", () => {
  fc.assert(
    fc.property(fc.nat(5), forwardKind, (size, make) => {
      const values = [...iota(size)];
      const orders: number[][] = toArray(permutations(make(values)));
      const factorial = values.reduce((product, n) => product * (n + 1), 1);
      expect([orders.length, new Set(orders.map(String)).size]).toEqual([factorial, factorial]);
      expect(new Set(orders.map((order) => String([...order].sort())))).toEqual(new Set([String(values)]));
      expect(orders.slice(1).every((order, i) => order.filter((x, j) => x !== orders[i][j]).length === 2)).toBe(true);
    }),
    { numRuns: 40 },
  );
});

test("the first permutations of many elements come at once", () => {
  expect(words(permutations("abcdefghijklmnopqrstuvwxyz"), 2)[1]).toBe("bacdefghijklmnopqrstuvwxyz");
});
