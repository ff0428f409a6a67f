import { all, any, canFind, countUntil, find } from "caprange";
import { testSources } from "caprange/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { gen } from "../../support/generators.js";
import { anyKind, element, elements } from "../../support/searching.js";

const is = (wanted: unknown) => (x: unknown) => Object.is(x, wanted);

describe("find, any and all", () => {
  it("agree with the Array methods", () => {
    fc.assert(
      fc.property(anyKind, elements, element, (make, values, x) => {
        const test = (y: unknown) => (Object.is(x, y) ? "truthy" : 0);
        expect([find(make(values), test), any(make(values), test), all(make(values), test)]).toEqual([
          values.find(test),
          values.some(test),
          values.every(test),
        ]);
      }),
    );
  });

  it("stop at the element that decides", () => {
    for (const search of [find, any, canFind, countUntil] as ((source: any, test: any) => unknown)[]) {
      const source = gen();
      search(source, is(3));
      expect([source.pulls, source.returns]).toEqual([3, 1]);
    }
    expect(all(testSources.endlessInput(), (x) => x < 3)).toBe(false);
  });
});
