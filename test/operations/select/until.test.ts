import {
  cache,
  cumulativeFold,
  dropWhile,
  filter,
  group,
  map,
  retro,
  take,
  takeWhile,
  toArray,
  uniq,
  until,
} from "caprange";
import { testSources } from "caprange/testing";
import { describe, expect, test, vi } from "vitest";
import { runs } from "../../support/models.js";
import { agrees } from "../../support/nested.js";
import { gen } from "../../support/generators.js";

/** Hides `assignable`, since a write changes which elements pass a test. */
const readOnly = (source: number[]) => map(source, (x) => x);
const indexOrEnd = (a: number[], x: number) => [...a, x].indexOf(x);

describe("map", () => {
  test("agrees with arrays", () =>
    agrees(
      (r: number[], m) => map(r, (x) => x * m),
      (a, m) => a.map((x) => x * m),
    ));
  test.each([testSources.sliceable, testSources.bidirectional])("calls once for an end that is read (%#)", (kind) => {
    const fn = vi.fn((x: number) => void x);
    const r = map(kind([1, 2, 3]), fn);
    r.popFront();
    expect([r.front, r.front, r.back, r.back]).toEqual([undefined, undefined, undefined, undefined]);
    expect(fn.mock.calls).toEqual([[2], [3]]);
  });
});

describe("filter", () => {
  test("agrees with arrays", () =>
    agrees(
      (r, m) => filter(readOnly(r), (x) => x < m),
      (a, m) => a.filter((x) => x < m),
    ));
  test("pulls no further than the element that is wanted", () => {
    const source = gen();
    expect([
      toArray(
        take(
          filter(source, (x) => x === 1),
          1,
        ),
      ),
      source.pulls,
    ]).toEqual([[1], 1]);
  });
  test("writes to the elements that pass", () => {
    const a = [1, 2, 4, 5];
    const r = filter(a, (x) => x % 2 === 0);
    [r.front, r.back] = [20, 40];
    expect(a).toEqual([1, 20, 40, 5]);
  });
});

describe("until, takeWhile and dropWhile", () => {
  test("until", () =>
    agrees(
      (r, m) => until(readOnly(r), (x) => x === m),
      (a, m) => a.slice(0, indexOrEnd(a, m)),
    ));
  test("until, inclusive", () =>
    agrees(
      (r, m) => until(readOnly(r), (x) => x === m, { inclusive: true }),
      (a, m) => a.slice(0, indexOrEnd(a, m) + 1),
    ));
  test("takeWhile", () =>
    agrees(
      (r, m) => takeWhile(readOnly(r), (x) => x !== m),
      (a, m) => a.slice(0, indexOrEnd(a, m)),
    ));
  test("dropWhile", () =>
    agrees(
      (r, m) => dropWhile(readOnly(r), (x) => x !== m),
      (a, m) => a.slice(indexOrEnd(a, m)),
    ));
  test.each([false, true])("nothing is pulled after the element that stops it (inclusive: %s)", (inclusive) => {
    const source = gen();
    toArray(until(source, (x) => x === 3, { inclusive }));
    expect([source.pulls, source.returns]).toEqual([3, 1]);
  });
  test.each([false, true])("a write does not move the end (inclusive: %s)", (inclusive) => {
    const a = [1, 2, 9, 3];
    for (const r = until(a, (x) => x > 5, { inclusive }); !r.empty; r.popFront()) r.front = 10 - r.front;
    expect(a).toEqual([9, 8, inclusive ? 1 : 9, 3]);
  });
});

describe("uniq and group", () => {
  const rising = (x: number, y: number) => x < y;
  test("uniq", () =>
    agrees(
      (r) => uniq(r),
      (a) => runs(a).map((run) => run[0]),
    ));
  test("uniq by a test", () =>
    agrees(
      (r: number[]) => uniq(r, rising),
      (a) => runs(a, rising).map((run) => run[0]),
    ));
  test("group", () =>
    agrees(
      (r) => group(r),
      (a) => runs(a).map((run) => [run[0], run.length]),
    ));
  test("group by a test", () =>
    agrees(
      (r: number[]) => group(r, rising),
      (a) => runs(a, rising).map((run) => [run[0], run.length]),
    ));
  test("uniq keeps the first of a run from either end", () => {
    const r = uniq(["a", "A", "B", "b"], (x, y) => x.toLowerCase() === y.toLowerCase());
    expect(toArray(retro(r))).toEqual(["B", "a"]);
  });
  test("equality is SameValueZero", () => {
    expect(toArray(uniq([NaN, NaN, 0, -0, undefined, undefined, null]))).toEqual([NaN, 0, undefined, null]);
  });
  test("group makes a new tuple for each read", () => {
    const r = group([7, 7]);
    r.front[1] = 0;
    expect(r.front).toEqual([7, 2]);
  });
});

describe("cumulativeFold", () => {
  const mix = (total: number, x: number) => total * 2 - x;
  test("agrees with arrays", () =>
    agrees(
      (r: number[], m) => cumulativeFold(r, mix, m),
      (a, m) => a.map((_, i) => a.slice(0, i + 1).reduce(mix, m)),
    ));
  test("an element that is popped unread still counts", () => {
    const r = cumulativeFold(testSources.endlessInput(1), (total, x) => total + x, 0);
    r.popFront();
    r.popFront();
    expect(r.front).toBe(6);
  });
});

describe("cache", () => {
  test("agrees with arrays", () =>
    agrees(
      (r) => cache(r),
      (a) => a,
    ));
  test("reads a costly front once, and only when asked", () => {
    let reads = 0;
    const r = cache({
      empty: false,
      get front() {
        return ++reads;
      },
      popFront() {},
    });
    r.popFront();
    expect([reads, r.front, r.front, reads]).toEqual([0, 1, 1, 1]);
  });
});
