import { byCodeUnit, chain, encodeUtf8, map, retro, take, toArray } from "caprange";
import { checkRange } from "caprange/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { gen } from "../../support/generators.js";
import { anyKind, bidirectionalKind, fromBothEnds, popOrder } from "../../support/searching.js";

const encoded = (string: string) => [...new TextEncoder().encode(string)];

describe("encodeUtf8", () => {
  const unit = fc.oneof(fc.constantFrom("\ud83d", "\ude00", "\x7f", "\x80", "\u07ff", "\u0800", "\uffff", "😀"));
  const strings = fc.array(fc.oneof(fc.string({ unit, maxLength: 2 }), fc.string({ unit: "binary", maxLength: 2 })));

  it("agrees with TextEncoder on the joined strings", () => {
    fc.assert(
      fc.property(anyKind, strings, (make, input) => {
        const expected = encoded(input.join(""));
        expect(toArray(encodeUtf8(make(input)))).toEqual(expected);
        expect(toArray(encodeUtf8(input.join("")))).toEqual(expected);
      }),
    );
  });

  it("agrees under any mix of pops", () => {
    fc.assert(
      fc.property(bidirectionalKind, strings, popOrder, (make, input, backs) => {
        const fresh = () => encodeUtf8(make(input) as string[]);
        const expected = encoded(input.join(""));
        expect(fromBothEnds(fresh(), backs)).toEqual(expected);
        checkRange(fresh, { expected, runs: 2 });
      }),
    );
  });

  it("joins a pair that is split between elements", () => {
    expect(toArray(encodeUtf8(byCodeUnit("😀")))).toEqual(encoded("😀"));
    expect(toArray(retro(encodeUtf8(["\ud83d", "", "\ude00"]))).reverse()).toEqual(encoded("😀"));
  });

  it("yields from an endless run of lone surrogates", () => {
    expect(toArray(take(encodeUtf8(map(gen(), () => "\ud83d")), 3))).toEqual(encoded("\ufffd"));
  });

  it("refuses an element that is not a string", () => {
    expect(() => toArray(encodeUtf8(chain("a", [1]) as any))).toThrow("encodeUtf8: expected a string, got 1");
  });
});
