import { drop, generate, only, recurrence, repeat, sequence, take, toArray } from "caprange";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { numbers, obeys, times } from "../../support/adaptors.js";

test("only and repeat hold their values as they are", () => {
  fc.assert(
    fc.property(numbers, (values) => {
      obeys(() => only(...values), values);
      obeys(
        () => repeat(values[0], values.length),
        times(values.length, () => values[0]),
      );
    }),
    { numRuns: 15 },
  );
  expect(toArray(only("ab", [1], undefined))).toEqual(["ab", [1], undefined]);
  obeys(() => repeat(null), [null, null, null]);
});

test("a count that is given to repeat must be one", () => {
  expect(() => repeat(1, Infinity)).toThrow(RangeError);
  expect(() => repeat(1, undefined as never)).toThrow(/repeat.*undefined/);
});

test("generate calls once for each element that is read or skipped", () => {
  let n = 0;
  const r = generate(() => n++);
  expect([n, r.front, r.front, n]).toEqual([0, 0, 0, 1]);
  expect(toArray(take(drop(r, 2), 2))).toEqual([2, 3]);
  expect(n).toBe(4);
});

test("generate keeps undefined, and goes on after a throw", () => {
  const fn = vi.fn<() => undefined>().mockImplementationOnce(() => {
    throw new Error("once");
  });
  const r = generate(fn);
  expect(() => r.front).toThrow("once");
  expect([r.front, r.front, fn.mock.calls.length]).toEqual([undefined, undefined, 2]);
});

test("sequence works out only what is read", () => {
  obeys(
    () => sequence((n) => n * n),
    times(9, (n) => n * n),
  );
  const fn = vi.fn((n: number) => n);
  const r = drop(sequence(fn), 2 ** 40);
  expect([r.front, r.front]).toEqual([2 ** 40, 2 ** 40]);
  expect(fn.mock.calls).toEqual([[2 ** 40]]);
});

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
