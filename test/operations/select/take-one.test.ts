import { chunks, filter, flatMap, joiner, map, takeOne, toArray, zip } from "caprange";
import { expect, test, vi } from "vitest";
import { gen } from "../../support/generators.js";

test("takeOne leaves a single pass alone until it is asked", () => {
  const source = gen();
  const r = takeOne(source);
  expect(source.pulls).toBe(0);
  expect([r.length, r.front, source.pulls]).toEqual([1, 1, 1]);
  r.popFront();
  expect([r.length, source.pulls]).toEqual([0, 1]);
});

test("takeOne closes an inner iterator that it has to look at", () => {
  const inner = gen();
  expect(toArray(takeOne(flatMap([0], () => inner)))).toEqual([1]);
  expect([inner.pulls, inner.returns]).toEqual([1, 1]);
});

test("takeOne of an inner range that can be read again shares no tuple, and sees a write", () => {
  const pairs = takeOne(flatMap([1], (x) => zip([x], [2])));
  pairs.front[0] = 9;
  expect(toArray(pairs)).toEqual([[1, 2]]);
  const row = [1];
  const r = takeOne(joiner([row]));
  toArray(r);
  row[0] = 2;
  expect(toArray(r)).toEqual([2]);
});

test("takeOne gives a whole chunk of an inner iterator", () => {
  const inner = flatMap([0], () => [1, 2, 3].values());
  expect(toArray(map(takeOne(chunks(inner, 2)), toArray))).toEqual([[1, 2]]);
});

test("takeOne searches once, and writes to what it found", () => {
  const [array, even] = [[1, 2, 4], vi.fn((x: number) => x % 2 === 0)];
  const r = takeOne(filter(array, even));
  r.opIndexAssign(7, 0);
  expect([r.back, array, even.mock.calls.length]).toEqual([7, [1, 7, 4], 2]);
});
