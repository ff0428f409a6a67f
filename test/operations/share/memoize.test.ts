import { map, memoize, take, toArray } from "caprange";
import { describe, expect, test, vi } from "vitest";
import { DISPOSE } from "../../../src/core/protocol.js";
import { gen } from "../../support/generators.js";

describe("memoize", () => {
  test("reads each element once", () => {
    const fn = vi.fn((x: number) => x);
    const r = memoize(map([1, 2], fn));
    expect([toArray(r), [...r], fn.mock.calls.length]).toEqual([[1, 2], [1, 2], 2]);
  });
  test("only its own dispose closes the source", () => {
    const source = gen();
    const r = memoize(source);
    expect([toArray(take(r, 1)), toArray(take(r, 2))]).toEqual([[1], [1, 2]]);
    map(r, String)[DISPOSE]();
    expect([source.pulls, source.returns]).toEqual([2, 0]);
    r[DISPOSE]();
    r[DISPOSE]();
    expect(source.returns).toBe(1);
  });
});
