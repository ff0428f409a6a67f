import { recurrence, take, toArray } from "caprange";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { obeys } from "../../support/adaptors.js";

test("recurrence gives the latest terms, oldest first, and then the index", () => {
  const next = (...args: number[]) => args.reduce((hash, x) => (hash * 31 + x) % 1009);
  fc.assert(
    fc.property(fc.array(fc.nat(9), { minLength: 1, maxLength: 4 }), (initial) => {
      const terms = [...initial];
      while (terms.length < 10) terms.push(next(...terms.slice(-initial.length), terms.length));
      obeys(() => recurrence(initial, next), terms);
    }),
    { numRuns: 20 },
  );
});

test("recurrence copies its first terms, and makes none before it is needed", () => {
  const initial: [number, number] = [1, 1];
  const next = vi.fn((a: number, b: number) => a + b);
  const r = recurrence(initial, next);
  initial[0] = 9;
  expect(toArray(take(r, 3))).toEqual([1, 1, 2]);
  expect(next.mock.calls).toEqual([[1, 1, 2]]);
});

test("recurrence needs an array of first terms", () => {
  expect(() => recurrence([] as number[], () => 1)).toThrow(RangeError);
  expect(() => recurrence(1 as never, () => 1 as never)).toThrow(TypeError);
});
