import { padLeft, padRight, take, toArray } from "caprange";
import { testSources } from "caprange/testing";
import { expect, test } from "vitest";
import { agrees, countable, every } from "../../support/adaptors.js";
import { gen } from "../../support/generators.js";
import { times } from "../../support/models.js";

const padding = (values: number[], width: number) => times(width - values.length, () => undefined);

test("padLeft fills the front", () => {
  agrees(
    countable,
    (source, n) => padLeft(source, undefined, n),
    (values, n) => [...padding(values, n), ...values],
  );
});

test("padRight fills the back", () => {
  agrees(
    every,
    (source, n) => padRight(source, undefined, n),
    (values, n) => [...values, ...padding(values, n)],
  );
});

test("an endless source needs no padding, whether or not it says that it is endless", () => {
  const { endlessForward } = testSources;
  expect(toArray(take(padLeft(endlessForward(1), 0, 5), 2))).toEqual([1, 2]);
  expect(toArray(take(padRight(gen(), 0, 5), 2))).toEqual([1, 2]);
});

test("a string is measured in code points, and the padding is one element", () => {
  expect(toArray(padLeft("😀", "ab", 2))).toEqual(["ab", "😀"]);
});
