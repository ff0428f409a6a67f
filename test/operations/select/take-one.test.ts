import { filter, flatMap, range, tail, take, takeExactly, takeNone, takeOne, toArray } from "caprange";
import { testSources } from "caprange/testing";
import { expect, test, vi } from "vitest";
import { gen } from "../../support/generators.js";
import { agrees, countable, every, obeys } from "../../support/adaptors.js";

test("take gives a prefix", () => agrees(every, take, (values, n) => values.slice(0, n)));
test("takeExactly gives a prefix", () =>
  agrees(every, takeExactly, (values, n) => n <= values.length && values.slice(0, n)));
test("takeOne gives the first, if any", () => agrees(every, takeOne, (values) => values.slice(0, 1)));
test("takeNone gives nothing", () => agrees(every, takeNone, () => []));
test("tail gives a suffix", () => agrees(countable, tail, (values, n) => (n ? values.slice(-n) : [])));

test("a prefix of an infinite range has an end", () => {
  for (const endless of [testSources.endlessInput, testSources.endlessForward, testSources.endlessIndexed]) {
    obeys(() => take(endless(3), 2), [3, 4]);
    obeys(() => takeExactly(endless(3), 2), [3, 4]);
    obeys(() => takeOne(endless(3)), [3]);
  }
});

test("take pulls no further than it must, and closes", () => {
  const source = gen();
  expect(
    toArray(
      take(
        filter(source, (x) => x === 1),
        1,
      ),
    ),
  ).toEqual([1]);
  expect([source.pulls, source.returns]).toEqual([1, 1]);
});

test.each([NaN, -1, 0.5, Infinity])("take refuses a count of %d", (count) => {
  expect(() => take([1], count)).toThrow(new RegExp(`take: .*got ${count}`));
});

test("takeExactly of too few throws at once with a length, and otherwise at the gap", () => {
  expect(() => takeExactly([1], 3)).toThrow(new RangeError("takeExactly: the range is short by 2"));
  const r = takeExactly("a", 3);
  expect(r.front).toBe("a");
  r.popFront();
  expect(() => r.front).toThrow(new RangeError("takeExactly: the range is short by 2"));
  expect(() => r.popFront()).toThrow(RangeError);
});

test("takeNone closes a source that it never pulls", () => {
  const source = gen();
  expect(toArray(takeNone(source))).toEqual([]);
  expect([source.pulls, source.returns]).toEqual([0, 1]);
});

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

test("takeOne searches once, and writes to what it found", () => {
  const [array, even] = [[1, 2, 4], vi.fn((x: number) => x % 2 === 0)];
  const r = takeOne(filter(array, even));
  r.opIndexAssign(7, 0);
  expect([r.back, array, even.mock.calls.length]).toEqual([7, [1, 7, 4], 2]);
});

test("tail refuses what it cannot count, and leaves it usable", () => {
  const source = range(gen([1]));
  expect(() => tail(source as never, 1)).toThrow(/tail.*"forward"/);
  expect(toArray(source)).toEqual([1]);
  expect(() => tail(testSources.endlessForward() as never, 1)).toThrow(RangeError);
});
