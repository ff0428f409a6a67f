import { drop, generate, take, toArray } from "caprange";
import { expect, test, vi } from "vitest";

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
