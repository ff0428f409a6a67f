import { sort, toArray } from "caprange";
import { expect, test } from "vitest";

test("the result can be searched, sliced and released", () => {
  const numbers = [10, 9, 1];
  const r = sort(numbers);
  expect(toArray(r.opSlice(1, 3).lowerBound(10))).toEqual([9]);
  expect(() => ((r as any).front = 5)).toThrow(/assignable/);
  r.release().front = 5;
  expect(numbers).toEqual([5, 9, 10]);
});
