import { capabilitiesOf, choose, chooseAmong, repeat, toArray } from "caprange";
import { expect, test } from "vitest";
import { agrees, agreesForSeveral, every } from "../../support/adaptors.js";
import { gen } from "../../support/generators.js";

test("the elements are those of the source that is picked", () => {
  agrees(
    every,
    (source, n) => choose(n > 4, source, [-1]),
    (values, n) => (n > 4 ? values : [-1]),
  );
  agreesForSeveral(
    (...sources) => chooseAmong(sources.length >> 1, ...sources, [7]),
    (lists) => lists[lists.length >> 1] ?? [7],
  );
});

test.each([true, false])("the capabilities do not depend on the condition, %s", (condition) => {
  expect(capabilitiesOf(choose(condition, [1], "a"))).toEqual(["forward", "bidirectional"]);
  expect(capabilitiesOf(choose(condition, [1], repeat(1)))).toEqual(["forward"]);
});

test("the source that is not picked is closed with the result, and never read", () => {
  const [first, second] = [gen(), gen()];
  const r = chooseAmong(1, first, [7], second);
  expect(first.returns).toBe(0);
  expect(toArray(r)).toEqual([7]);
  expect([first.pulls, first.returns, second.pulls, second.returns]).toEqual([0, 1, 0, 1]);
});

test("there must be a source at the index", () => {
  expect(() => chooseAmong(2, [1], [2])).toThrow(/chooseAmong.*0 to 1, got 2/);
  expect(() => chooseAmong(0)).toThrow(RangeError);
});
