import { toArray } from "caprange";
import { describe, expect, test } from "vitest";
import { consumes } from "../../support/nested.js";

describe("toArray", () => {
  test("gives the elements", () => consumes(toArray, (a) => a));
  test("makes a new array, with no holes", () => {
    const holed = new Array<number>(2);
    expect(toArray(holed)).not.toBe(holed);
    expect(toArray(holed)).toStrictEqual([undefined, undefined]);
  });
});
