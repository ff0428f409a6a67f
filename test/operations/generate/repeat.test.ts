import { only, repeat, toArray } from "caprange";
import fc from "fast-check";
import { expect, test } from "vitest";
import { numbers, obeys } from "../../support/adaptors.js";
import { times } from "../../support/models.js";

test("only and repeat hold their values as they are", () => {
  fc.assert(
    fc.property(numbers, (values) => {
      obeys(() => only(...values), values);
      obeys(
        () => repeat(values[0], values.length),
        times(values.length, () => values[0]),
      );
    }),
    { numRuns: 15 },
  );
  expect(toArray(only("ab", [1], undefined))).toEqual(["ab", [1], undefined]);
  obeys(() => repeat(null), [null, null, null]);
});

test("a count that is given to repeat must be one", () => {
  expect(() => repeat(1, Infinity)).toThrow(RangeError);
  expect(() => repeat(1, undefined as never)).toThrow(/repeat.*undefined/);
});
