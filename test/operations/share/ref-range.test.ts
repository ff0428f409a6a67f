import { capabilitiesOf, chunks, joiner, range, refRange, take, takeWhile, toArray } from "caprange";
import { testSources } from "caprange/testing";
import { describe, expect, test } from "vitest";
import { DISPOSE } from "../../../src/core/protocol.js";
import { gen } from "../../support/generators.js";
import { consumes, nested } from "../../support/nested.js";

describe("refRange", () => {
  test("each use goes on from the last", () => {
    const inTwoGoes = (source: number[]) => {
      const r = refRange(source);
      return [toArray(take(r, 2)), [...r], toArray(r)];
    };
    consumes(inTwoGoes, (a) => [a.slice(0, 2), a.slice(2), []]);
  });
  test("never closes, and pulls nothing ahead", () => {
    const source = gen();
    const r = refRange(source);
    expect([toArray(take(r, 2)), toArray(take(r, 2))]).toEqual([
      [1, 2],
      [3, 4],
    ]);
    r[DISPOSE]();
    expect([source.pulls, source.returns]).toEqual([4, 0]);
  });
  test.each([(a: number[]) => range(a), testSources.sliceable, testSources.input])(
    "advances the lender (%#)",
    (kind) => {
      const lender = kind([1, 2, 3, 4]);
      const [first] = refRange(lender);
      expect([first, lender.front]).toEqual([1, 2]);
    },
  );
  test("the element that stops takeWhile stays with the lender", () => {
    const r = refRange(gen());
    expect([toArray(takeWhile(r, (x) => x < 3)), r.front]).toEqual([[1, 2], 3]);
  });
  test("chunks and joiner take only what they have started", () => {
    const r = refRange(gen());
    expect([nested(take(chunks(r, 2), 1)), r.front]).toEqual([[[1, 2]], 3]);
    const rows = refRange([[1, 2], [3]]);
    expect([toArray(take(joiner(rows), 1)), rows.front]).toEqual([[1], [3]]);
  });
  test("is never forward", () => {
    expect(capabilitiesOf(refRange([1]))).toEqual(["length", "assignable"]);
  });
});
