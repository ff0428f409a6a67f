import { chunkBy, chunkOn, each, map, refRange, take, toArray } from "caprange";
import { testSources } from "caprange/testing";
import { describe, expect, test, vi } from "vitest";
import { gen } from "../../support/generators.js";
import { runs } from "../../support/models.js";
import { consumes, finiteKinds, flattened, nested } from "../../support/nested.js";

const rising = (x: number, y: number) => x < y;
const equal = (x: number, y: number) => x === y;

describe("chunkBy and chunkOn", () => {
  test("groups may be left unread, or read in part", () => {
    consumes(
      (r: number[]) =>
        toArray(
          map(
            chunkOn(r, (x) => x),
            ([key]) => key,
          ),
        ),
      (a) => runs(a).map((run) => run[0]),
    );
    consumes(
      (r: number[]) => nested(map(chunkBy(r, rising), (group) => take(group, 2))),
      (a) => runs(a, rising).map((run) => run.slice(0, 2)),
    );
  });
  test.each([...finiteKinds, flattened])("the key is worked out once for each element (%#)", (kind) => {
    const key = vi.fn((x: number) => x >> 1);
    for (const [, group] of chunkOn(kind([0, 1, 2, 4, 5]) as number[], key)) toArray(group);
    expect(key.mock.calls.flat()).toEqual([0, 1, 2, 4, 5]);
  });
  test("a plain pass reads a forward source once", () => {
    const fn = vi.fn((x: number) => x);
    expect(nested(chunkBy(map(testSources.forward([1, 2, 0]), fn), rising))).toEqual([[1, 2], [0]]);
    expect(fn.mock.calls.flat()).toEqual([1, 2, 0]);
  });
  test.each([testSources.forward, testSources.sliceable, flattened])("groups of a forward source last (%#)", (kind) => {
    const groups = toArray(chunkBy(kind([1, 2, 0, 3, 1]), rising)).reverse();
    expect([nested(groups), nested(groups)]).toEqual(Array(2).fill([[1], [0, 3], [1, 2]]));
  });
  test("a group of a flatMap outlives the closing of its iterator, and closes nothing", () => {
    const source = gen();
    const r = chunkOn(flattened(source), (x) => x >> 2);
    expect([toArray(r.front[1]), source.returns]).toEqual([[1, 2, 3], 0]);
    r.popFront();
    const [[, second]] = r;
    expect([toArray(second), source.returns]).toEqual([[4, 5, 6, 7], 1]);
  });
  test.each([testSources.endlessInput, testSources.endlessForward, testSources.endlessIndexed])(
    "a group may be endless (%#)",
    (kind) => {
      expect(toArray(take(chunkBy(kind(1), rising).front, 3))).toEqual([1, 2, 3]);
    },
  );
  test("groups of an array are slices", () => {
    const a = [1, 1, 2];
    each(chunkBy(a, equal), (group) => (group.back = 10 * group.length));
    expect(a).toEqual([1, 20, 10]);
  });
  test("a borrowed group throws once the outer range has moved on, or was closed", () => {
    const [moved] = toArray(chunkBy(gen([1, 2]), equal));
    const [closed] = chunkBy(gen(), equal);
    for (const group of [moved, closed])
      expect(() => group.front).toThrow(/^chunkBy: a group of a single pass was read after/);
  });
  test("a borrowed group never closes the source", () => {
    const source = gen();
    const r = chunkBy(source, rising);
    expect([toArray(take(r.front, 2)), toArray(take(r.front, 1)), source.returns]).toEqual([[1, 2], [3], 0]);
  });
  test("a lender keeps the element that ended the group", () => {
    const r = refRange(gen([1, 1, 2]));
    expect([nested(take(chunkBy(r, equal), 1)), toArray(r)]).toEqual([[[1, 1]], [2]]);
  });
});
