import { filter, take, takeExactly, takeOne, toArray } from "caprange";
import { testSources } from "caprange/testing";
import { expect, test } from "vitest";
import { agrees, every, obeys } from "../../support/adaptors.js";
import { gen } from "../../support/generators.js";

test("take gives a prefix", () => agrees(every, take, (values, n) => values.slice(0, n)));

test("a prefix of an infinite range has an end", () => {
  for (const endless of [testSources.endlessInput, testSources.endlessForward, testSources.endlessIndexed]) {
    obeys(() => take(endless(3), 2), [3, 4]);
    obeys(() => takeExactly(endless(3), 2), [3, 4]);
    obeys(() => takeOne(endless(3)), [3]);
  }
});

test("take pulls no further than it must, and closes", () => {
  const source = gen();
  expect(
    toArray(
      take(
        filter(source, (x) => x === 1),
        1,
      ),
    ),
  ).toEqual([1]);
  expect([source.pulls, source.returns]).toEqual([1, 1]);
});

test.each([NaN, -1, 0.5])("take refuses a count of %d", (count) => {
  expect(() => take([1], count)).toThrow(new RegExp(`take: .*got ${count}`));
});
