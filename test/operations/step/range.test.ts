import { capabilitiesOf, range } from "caprange";
import { expect, test } from "vitest";
import { obeys } from "../../support/adaptors.js";
import { gen } from "../../support/generators.js";

const INDEXED = ["forward", "bidirectional", "length", "randomAccess", "slicing"];

test.each<[string, () => any, string[], unknown[]]>([
  ["a typed array", () => Int8Array.of(1, 2), [...INDEXED, "assignable"], [1, 2]],
  ["a frozen array", () => Object.freeze([1, 2]), INDEXED, [1, 2]],
  ["an array-like", () => ({ 0: "a", length: 1 }), INDEXED, ["a"]],
  ["a string", () => "a😀", ["forward", "bidirectional"], ["a", "😀"]],
  ["a Set", () => new Set([1, 2]), ["forward", "length"], [1, 2]],
  ["a Map", () => new Map([["a", 1]]), ["forward", "length"], [["a", 1]]],
  ["a container", () => ({ toRange: () => range("a") }), ["forward", "bidirectional"], ["a"]],
  ["an iterator", () => gen([1, 2]), [], [1, 2]],
])("%s has its capabilities", (_, make, capabilities, elements) => {
  expect(capabilitiesOf(range(make()))).toEqual(capabilities);
  obeys(() => range(make()), elements);
});

test("a range of a range moves on its own", () => {
  const original = range([1, 2]);
  const copy = range(original);
  copy.popFront();
  expect([original.front, copy.front]).toEqual([1, 2]);
});
