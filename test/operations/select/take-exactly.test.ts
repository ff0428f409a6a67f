import { takeExactly, takeNone, toArray } from "caprange";
import { expect, test } from "vitest";
import { agrees, every } from "../../support/adaptors.js";
import { gen } from "../../support/generators.js";

test("takeExactly gives a prefix", () =>
  agrees(every, takeExactly, (values, n) => n <= values.length && values.slice(0, n)));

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
