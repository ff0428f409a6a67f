import { chain, map, memoize, range, refRange, take, toArray } from "caprange";
import { testSources } from "caprange/testing";
import { expect, test, vi } from "vitest";
import { gen } from "../support/generators.js";

test("it closes a hand-driven range once, read or not", () => {
  for (const pops of [0, 2]) {
    const source = gen();
    const r = map(source, String);
    for (let done = 0; done < pops; done++) r.popFront();
    r[Symbol.dispose]();
    r[Symbol.dispose]();
    expect([source.pulls, source.returns, r.empty]).toEqual([pops, 1, true]);
  }
});

test("a finished iterator gets no return()", () => {
  const source = gen([]);
  const r = range(source);
  expect(r.empty).toBe(true);
  r[Symbol.dispose]();
  expect(source.returns).toBe(0);
});

test("every iterator is closed even if one throws, and the first error wins", () => {
  const failing = (message: string) => ({
    next: gen().next,
    return() {
      throw new Error(message);
    },
  });
  const last = gen();
  expect(() => chain(failing("first"), failing("second"), last)[Symbol.dispose]()).toThrow("first");
  expect(last.returns).toBe(1);
});

test("a range that was moved leaves closing to its new owner", () => {
  const source = gen();
  const r = range(source);
  const owner = take(r, 2);
  r[Symbol.dispose]();
  expect([toArray(owner), source.returns]).toEqual([[1, 2], 1]);
});

test("a forward range is unharmed", () => {
  const r = range(new Set([1, 2]));
  r.popFront();
  r[Symbol.dispose]();
  expect(toArray(r)).toEqual([2]);
});

test("refRange never closes, and memoize only by its own dispose", () => {
  const source = gen();
  const r = range(source);
  refRange(r)[Symbol.dispose]();
  const kept = memoize(r);
  take(kept, 1)[Symbol.dispose]();
  expect(source.returns).toBe(0);
  kept[Symbol.dispose]();
  expect(source.returns).toBe(1);
});

test("a user's single pass is disposed of once, and a user's forward range never", () => {
  const [single, many] = [vi.fn(), vi.fn()];
  toArray(take(Object.assign(testSources.input([1, 2]), { [Symbol.dispose]: single }), 1));
  toArray(Object.assign(testSources.forward([1, 2]), { [Symbol.dispose]: many }));
  expect([single.mock.calls.length, many.mock.calls.length]).toEqual([1, 0]);
});
