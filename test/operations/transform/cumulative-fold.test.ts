import { cumulativeFold } from "caprange";
import { testSources } from "caprange/testing";
import { describe, expect, test } from "vitest";
import { agrees } from "../../support/nested.js";

describe("cumulativeFold", () => {
  const mix = (total: number, x: number) => total * 2 - x;
  test("agrees with arrays", () =>
    agrees(
      (r: number[], m) => cumulativeFold(r, mix, m),
      (a, m) => a.map((_, i) => a.slice(0, i + 1).reduce(mix, m)),
    ));
  test("an element that is popped unread still counts", () => {
    const r = cumulativeFold(testSources.endlessInput(1), (total, x) => total + x, 0);
    r.popFront();
    r.popFront();
    expect(r.front).toBe(6);
  });
});
