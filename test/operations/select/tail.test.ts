import { range, tail, toArray } from "caprange";
import { testSources } from "caprange/testing";
import { expect, test } from "vitest";
import { agrees, countable } from "../../support/adaptors.js";
import { gen } from "../../support/generators.js";

test("tail gives a suffix", () => agrees(countable, tail, (values, n) => (n ? values.slice(-n) : [])));

test("tail refuses what it cannot count, and leaves it usable", () => {
  const source = range(gen([1]));
  expect(() => tail(source as never, 1)).toThrow(/tail.*"forward"/);
  expect(toArray(source)).toEqual([1]);
  expect(() => tail(testSources.endlessForward() as never, 1)).toThrow(RangeError);
});
