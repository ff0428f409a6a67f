import { chunks, map, retro, slide, take, toArray } from "caprange";
import { testSources } from "caprange/testing";
import { describe, expect, test, vi } from "vitest";
import { gen } from "../../support/generators.js";
import { windows } from "../../support/models.js";
import { agrees, consumes, flattened, nested } from "../../support/nested.js";

describe("chunks", () => {
  test("agrees with arrays", () =>
    agrees(
      (r, m) => chunks(r, m),
      (a, m) => windows(a, m, m),
    ));
  test("every chunk can be kept for later", () =>
    consumes(
      (r: number[]) => nested(toArray(chunks(r, 2))),
      (a) => windows(a, 2, 2),
    ));
  test.each([(r: Iterable<number>) => r, flattened])("a chunk outlives the closing of a single pass (%#)", (kind) => {
    const source = gen();
    const [first] = chunks(kind(source), 3);
    expect([toArray(first), toArray(first), source.pulls, source.returns]).toEqual([[1, 2, 3], [1, 2, 3], 3, 1]);
  });
  test("reading a chunk closes nothing", () => {
    const source = gen();
    const r = chunks(flattened(source), 2);
    expect([toArray(take(r.front, 1)), source.returns]).toEqual([[1], 0]);
  });
  test("a chunk of an array is a new slice on each read", () => {
    const a = [1, 2, 3];
    const r = chunks(a, 2);
    r.front.popFront();
    r.back.front = 30;
    expect([nested(retro(r)), a]).toEqual([
      [[30], [1, 2]],
      [1, 2, 30],
    ]);
  });
  test("one page computes nothing else", () => {
    const fn = vi.fn((x: number) => x);
    expect(toArray(chunks(map(testSources.endlessIndexed(0), fn), 2).opIndex(1e12))).toEqual([2e12, 2e12 + 1]);
    expect(fn).toHaveBeenCalledTimes(2);
  });
});

describe("slide", () => {
  test.each([true, false])("agrees with arrays (partial: %s)", (partial) =>
    agrees(
      (r, m, n) => slide(r, m, n, { partial }),
      (a, m, n) => windows(a, m, n, partial),
    ),
  );
  test("windows of a single pass stay as they were", () =>
    consumes(
      (r: number[]) => nested(toArray(slide(r, 3))),
      (a) => windows(a, 3, 1),
    ));
});
