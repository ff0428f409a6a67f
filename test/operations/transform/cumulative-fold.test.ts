import { cumulativeFold } from "caprange";
import { testSources } from "caprange/testing";
import { describe, expect, test } from "vitest";

describe("cumulativeFold", () => {
  test("an element that is popped unread still counts", () => {
    const r = cumulativeFold(testSources.endlessInput(1), (total, x) => total + x, 0);
    r.popFront();
    r.popFront();
    expect(r.front).toBe(6);
  });
});
