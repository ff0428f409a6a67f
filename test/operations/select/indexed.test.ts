import { indexed, map, repeat, sequence, sort, toArray } from "caprange";
import { expect, test, vi } from "vitest";
import { agrees, every, indexable } from "../../support/adaptors.js";

test("indexed looks up each index", () => {
  agrees(
    every,
    (indices) => indexed(sequence(String), indices),
    (values) => values.map(String),
  );
  agrees(
    indexable,
    (source) => indexed(source, [1, 0, 1]),
    (values) => values.length > 1 && [values[1], values[0], values[1]],
  );
});

test("an index out of bounds throws when it is read", () => {
  for (const indices of [[0, 2], new Set([0, -1]), [0, 0.5]]) {
    const r = indexed(["a", "b"], indices);
    expect(r.front).toBe("a");
    expect(() => toArray(r)).toThrow(/^indexed: the index must be a whole number from 0 to 1/);
  }
  expect(() => indexed(repeat(1), [NaN]).front).toThrow(RangeError);
});

test.each([[[1, 0]], [new Set([1, 0])]])("stepping works out each index and each element once", (places) => {
  const [index, element] = [vi.fn((i: number) => i), vi.fn((x: string) => x)];
  const seen: string[] = [];
  for (const r = indexed(map(["a", "b"], element), map(places, index)); !r.empty; r.popFront())
    seen.push(r.front + r.front);
  expect([seen, index.mock.calls.length, element.mock.calls.length]).toEqual([["bb", "aa"], 2, 2]);
});

test("writes reach the source, and reads see them", () => {
  const array = [5, 0, 3, 0, 1];
  sort(indexed(array, [0, 2, 4]));
  expect(array).toEqual([1, 0, 3, 0, 5]);
  const r = indexed(array, new Set([1]));
  r.front++;
  array[1]++;
  expect(r.front).toBe(2);
});
