import { remove, toArray } from "caprange";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyTarget, numbers, read } from "../../support/sorting.js";

test("remove takes indexes, pairs and tests together, and leaves what it removed at the end", () => {
  fc.assert(
    fc.property(numbers, fc.nat(), fc.nat(), anyTarget, (values, x, y, make) => {
      fc.pre(values.length > 0);
      const [index, lo] = [x % values.length, y % values.length];
      const hi = Math.min(lo + 2, values.length);
      const goes = (value: number, i: number) => i === index || (lo <= i && i < hi) || value === 3;
      const kept = values.filter((value, i) => !goes(value, i));
      const target = make(values);
      expect(read(remove(target, [lo, hi], (value) => value === 3, index))).toEqual(kept);
      expect(read(target)).toEqual([...kept, ...values.filter(goes)]);
    }),
  );
});

test("remove checks every index before it moves anything", () => {
  const values = [1, 2, 3];
  for (const bad of [3, -1, 0.5, [2, 1], [0, 4]] as const) expect(() => remove(values, 0, bad)).toThrow(RangeError);
  expect(() => remove(values, [0, 1, 2] as any)).toThrow(/^remove: expected an index, a pair or a function/);
  expect(toArray(remove(values))).toEqual([1, 2, 3]);
});
