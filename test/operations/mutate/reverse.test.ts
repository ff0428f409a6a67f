import { dropWhile, reverse, toArray, zip } from "caprange";
import { expect, test } from "vitest";

test("reverse moves the columns of a zip, and keeps the start of a dropWhile", () => {
  const [a, b] = [[1, 2, 3], [..."abc"]];
  reverse(zip(a, b));
  expect(String([a, b])).toBe("3,2,1,c,b,a");
  expect(toArray(reverse(dropWhile([1, 7, 3], (x) => x < 5)))).toEqual([3, 7]);
});
