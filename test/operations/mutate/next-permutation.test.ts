import { nextPermutation } from "caprange";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyTarget, ascending, counting, read, sorted } from "../../support/sorting.js";

test("nextPermutation visits each distinct order once, as a dictionary would, and wraps round", () => {
  const orders = (rest: number[]): string[] =>
    rest.length ? rest.flatMap((x, i) => orders(rest.filter((_, j) => j !== i)).map((tail) => x + tail)) : [""];
  fc.assert(
    fc.property(fc.array(fc.nat(3), { maxLength: 5 }).map(sorted), anyTarget, (values, make) => {
      const target = make(values);
      const seen: string[] = [];
      do seen.push(read(target).join(""));
      while (nextPermutation(target, ascending));
      expect([seen, read(target)]).toEqual([[...new Set(orders(values))].sort(), values]);
    }),
  );
});

test("nextPermutation makes a constant number of comparisons on average", () => {
  const [values, compare] = [[1, 2, 3, 4, 5, 6, 7], counting()];
  while (nextPermutation(values, compare));
  expect(compare.calls).toBeLessThanOrEqual(4 * 5040);
});
