import { bisect, from, iota, toArray } from "caprange";
import { fromAsync } from "caprange/async";
import { expect, test, vi } from "vitest";

test("cuts where the async method does, at every place", async () => {
  for (let length = 0; length < 6; length++) {
    const numbers = toArray(iota(length));
    for (let value = -1; value <= length; value++) {
      const twin = await fromAsync(numbers).bisect((x) => x < value);
      const expected = await Promise.all(twin.map((part) => part.toArray()));
      expect(bisect(numbers, (x) => x < value).map((part) => toArray(part))).toEqual(expected);
    }
  }
});

test("takes O(log n) calls, and its parts write through", () => {
  const before = vi.fn((x: number) => x < 123_456_789_012);
  expect(bisect(iota(2 ** 50), before)[1].front).toBe(123_456_789_012);
  expect(before.mock.calls.length).toBeLessThanOrEqual(51);
  const rows = [1, 2, 3];
  from(rows)
    .bisect((x) => x < 2)[1]
    .fill(0);
  expect(rows).toEqual([1, 0, 0]);
});

test("refuses a test that holds for a suffix, a comparator and an async test", () => {
  const numbers = [1, 2, 3, 4, 5];
  for (const value of [2, 3, 4, 5]) expect(() => bisect(numbers, (x) => x >= value)).toThrow(/^bisect: .* the reverse/);
  expect(() => bisect(numbers, (x) => x - 3)).toThrow(TypeError);
  expect(() => bisect(numbers, async (x) => x < 3)).toThrow(/^bisect: .* a promise/);
});
