import { map } from "caprange";
import { testSources } from "caprange/testing";
import { describe, expect, test, vi } from "vitest";

describe("map", () => {
  test.each([testSources.sliceable, testSources.bidirectional])("calls once for an end that is read (%#)", (kind) => {
    const fn = vi.fn((x: number) => void x);
    const r = map(kind([1, 2, 3]), fn);
    r.popFront();
    expect([r.front, r.front, r.back, r.back]).toEqual([undefined, undefined, undefined, undefined]);
    expect(fn.mock.calls).toEqual([[2], [3]]);
  });
});
