import { dropWhile, partition, partition3, toArray } from "caprange";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyStore, anyTarget, counting, numbers, read } from "../../support/sorting.js";

test("partition keeps the order of both groups, with one call for each element", () => {
  fc.assert(
    fc.property(numbers, anyTarget, (values, make) => {
      const target = make(values);
      const seen: number[] = [];
      const rest = partition(target, (x) => (seen.push(x), x < 4));
      const [low, high] = [values.filter((x) => x < 4), values.filter((x) => x >= 4)];
      expect([read(rest), read(target), seen]).toEqual([high, [...low, ...high], values]);
    }),
  );
});

test("a view that starts where its elements say keeps its start", () => {
  const rest = partition(
    dropWhile([1, 7, 2, 8], (x) => x < 5),
    (x) => x < 5,
  );
  expect(toArray(rest)).toEqual([7, 8]);
});

test("partition3 gives three slices, with one comparison for each element", () => {
  fc.assert(
    fc.property(numbers, anyStore, (values, make) => {
      const [target, compare] = [make(values), counting()];
      const parts = [values.filter((x) => x < 4), values.filter((x) => x === 4), values.filter((x) => x > 4)];
      expect(partition3(target, 4, compare).map(read)).toEqual(parts);
      expect([read(target), compare.calls]).toEqual([parts.flat(), values.length]);
    }),
  );
});
