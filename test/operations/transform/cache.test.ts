import { cache } from "caprange";
import { describe, expect, test } from "vitest";

describe("cache", () => {
  test("reads a costly front once, and only when asked", () => {
    let reads = 0;
    const r = cache({
      empty: false,
      get front() {
        return ++reads;
      },
      popFront() {},
    });
    r.popFront();
    expect([reads, r.front, r.front, reads]).toEqual([0, 1, 1, 1]);
  });
});
