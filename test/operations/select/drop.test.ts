import { drop, dropBack, dropBackExactly, dropExactly, dropOne, iota, toArray } from "caprange";
import { expect, test } from "vitest";
import { agrees, bidirectional, every } from "../../support/adaptors.js";
import { gen } from "../../support/generators.js";

const withoutLast = (values: number[], n: number) => values.filter((_, i) => i + n < values.length);

test("the drop family gives a suffix", () => {
  agrees(every, drop, (values, n) => values.slice(n));
  agrees(every, dropExactly, (values, n) => n <= values.length && values.slice(n));
});

test("the dropBack family gives a prefix", () => {
  agrees(bidirectional, dropBack, withoutLast);
  agrees(bidirectional, dropBackExactly, (values, n) => n <= values.length && withoutLast(values, n));
});

test("dropping too many exactly throws at once with a length, and otherwise at the first read", () => {
  expect(() => dropExactly(new Set([1]), 2)).toThrow(new RangeError("dropExactly: cannot drop 2 of 1 elements"));
  expect(() => dropOne([])).toThrow(RangeError);
  const r = dropBackExactly("a", 2);
  expect(() => toArray(r)).toThrow(new RangeError("dropBackExactly: cannot drop 2 of 1 elements"));
});

test("drop waits for the first read, and jumps with random access", () => {
  const source = gen();
  const r = drop(source, 2);
  expect([source.pulls, r.front, source.pulls]).toEqual([0, 3, 3]);
  expect(drop(iota(2 ** 50), 2 ** 49).front).toBe(2 ** 49);
});
