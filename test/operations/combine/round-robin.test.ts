import { iota, repeat, roundRobin } from "caprange";
import { expect, test } from "vitest";
import { agreesForSeveral, obeys } from "../../support/adaptors.js";
import { times } from "../../support/models.js";

test("roundRobin deals from each source that has something left", () => {
  agreesForSeveral(roundRobin, (lists) => times(10, (i) => lists.flatMap((list) => list.slice(i, i + 1))).flat());
  obeys(() => roundRobin([1, 2], repeat(0)), [1, 0, 2, 0, 0, 0]);
});

test("a total length that would be inexact is refused", () => {
  expect(() => roundRobin(iota(2 ** 52), iota(2 ** 52)).length).toThrow(RangeError);
});
