import { range, type Range, toArray } from "caprange";
import { expectRange } from "caprange/testing";
import { expect, test } from "vitest";
import { gen } from "../support/generators.js";

test("a value that lacks what its type promises fails at run time", () => {
  const liar = range("a") as unknown as Range<string, "forward" | "length" | "slicing">;
  const error = new TypeError("expectRange: missing: length, slicing");
  expect(() => expectRange(liar).toHave("forward", "length", "slicing")).toThrow(error);
  expect(() => expectRange(liar).toHaveExactly("forward", "length", "slicing")).toThrow(error);
});

test("a value may have more than its type, and a type alone has nothing to check", () => {
  const wide: Range<number> = range([1]);
  expect(() => expectRange(wide).toLack("forward").toHaveExactly().toHaveElement<number>()).not.toThrow();
  expect(() => expectRange<string>().toHave("forward")).not.toThrow();
});

test("it does not move a single pass", () => {
  const r = range(gen([1]));
  expectRange(r).toHaveExactly();
  expect(toArray(r)).toEqual([1]);
});

test("JavaScript callers hear of a misspelt name or a missing value", () => {
  expect(() => (expectRange([1]) as any).toLack("random")).toThrow('expectRange: "random" is not a capability');
  expect(() => expectRange(undefined as any)).toThrow(/^expectRange: expected a range.*got undefined$/);
});
