import { dropWhile, map, takeWhile, toArray, until } from "caprange";
import { describe, expect, test } from "vitest";
import { gen } from "../../support/generators.js";
import { agrees } from "../../support/nested.js";

/** Hides `assignable`, since a write changes which elements pass a test. */
const readOnly = (source: number[]) => map(source, (x) => x);
const indexOrEnd = (a: number[], x: number) => [...a, x].indexOf(x);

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
