import { decodeUtf8, drop, map, retro, take, text, toArray } from "caprange";
import { checkRange, testSources } from "caprange/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { gen } from "../../support/generators.js";
import { anyKind, bidirectionalKind, counting, fromBothEnds, popOrder } from "../../support/searching.js";

const BOM = [0xef, 0xbb, 0xbf];
/** A byte on each side of every boundary in the encoding. */
const EDGES = [0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xf0, 0xf1, 0xf4, 0xf5];

const encoded = (string: string) => [...new TextEncoder().encode(string)];
const decoded = (bytes: number[], ignoreBOM = false) => [
  ...new TextDecoder("utf-8", { ignoreBOM }).decode(Uint8Array.from(bytes)),
];

const bytes = fc
  .array(
    fc.oneof(
      fc.array(fc.constantFrom(...EDGES), { maxLength: 4 }),
      fc.string({ unit: "binary", maxLength: 2 }).map(encoded),
      fc.constantFrom(BOM, BOM.slice(0, 2), BOM.slice(1)),
    ),
    { maxLength: 6 },
  )
  .map((pieces) => pieces.flat());

function offsetOf(read: () => unknown): number | undefined {
  try {
    read();
  } catch (error: any) {
    expect(error).toEqual(expect.any(TypeError));
    expect(error.message).toBe(`decodeUtf8: malformed UTF-8 at byte ${error.offset}`);
    return error.offset;
  }
}

describe("decodeUtf8", () => {
  it("agrees with TextDecoder on every kind of source", () => {
    fc.assert(
      fc.property(anyKind, bytes, fc.boolean(), (make, input, ignoreBOM) => {
        expect(toArray(decodeUtf8(make(input), { ignoreBOM }))).toEqual(decoded(input, ignoreBOM));
      }),
    );
  });

  it("agrees from the back, and under any mix of pops", () => {
    fc.assert(
      fc.property(bidirectionalKind, bytes, fc.boolean(), popOrder, (make, input, ignoreBOM, backs) => {
        const fresh = () => decodeUtf8(make(input) as number[], { ignoreBOM });
        const expected = decoded(input, ignoreBOM);
        expect(toArray(retro(fresh())).reverse()).toEqual(expected);
        expect(fromBothEnds(fresh(), backs)).toEqual(expected);
        checkRange(fresh, { expected, runs: 2 });
      }),
    );
  });

  it("agrees from both ends on every four bytes at the edges", () => {
    const decoder = new TextDecoder();
    const wrong: number[][] = [];
    for (let n = 0; n < EDGES.length ** 4; n++) {
      const input = Uint8Array.from([0, 1, 2, 3], (i) => EDGES[Math.floor(n / EDGES.length ** i) % EDGES.length]);
      const expected = decoder.decode(input);
      const r = decodeUtf8(input);
      if (text(r) !== expected || toArray(retro(r)).reverse().join("") !== expected) wrong.push([...input]);
    }
    expect(wrong).toEqual([]);
  });

  it("drops only a byte order mark at the very start", () => {
    expect(decodeUtf8(BOM).empty).toBe(true);
    expect(() => decodeUtf8(BOM).back).toThrow("back of an empty range");
    expect(toArray(retro(decodeUtf8([...BOM, ...BOM])))).toEqual(["\ufeff"]);
    expect(toArray(retro(drop(decodeUtf8([0x41, ...BOM]), 1)))).toEqual(["\ufeff"]);
    expect(toArray(decodeUtf8(BOM, { ignoreBOM: true }))).toEqual(["\ufeff"]);
  });

  it("throws with the offset under fatal, from either end", () => {
    const string = fc.string({ unit: "binary", maxLength: 4 }).map(encoded);
    const bad = fc.constantFrom([0x80], [0xff], [0xc2], [0xe1, 0x80], [0xf0, 0x90, 0x80]);
    fc.assert(
      fc.property(bidirectionalKind, fc.constantFrom([], BOM), string, bad, string, popOrder, (make, ...rest) => {
        const [mark, before, malformed, after, backs] = rest;
        const r = decodeUtf8(make([...mark, ...before, ...malformed, ...after]) as number[], { fatal: true });
        for (const read of [() => toArray(r), () => toArray(retro(r)), () => fromBothEnds(r, backs)]) {
          expect(offsetOf(read)).toBe(mark.length + before.length);
        }
      }),
    );
  });

  it("is fatal exactly where TextDecoder is", () => {
    fc.assert(
      fc.property(anyKind, bytes, (make, input) => {
        const ours = () => text(decodeUtf8(make(input), { fatal: true }));
        const expected = decoded(input).join("");
        const valid = String(encoded(decoded(input, true).join(""))) === String(input);
        if (valid) expect(ours()).toBe(expected);
        else expect(ours).toThrow(TypeError);
      }),
    );
  });

  it("throws only on reaching the malformed bytes, also when they are skipped", () => {
    const r = decodeUtf8([0x41, 0xff, 0x42], { fatal: true });
    expect([r.front, r.back]).toEqual(["A", "B"]);
    expect(offsetOf(() => toArray(drop(r, 2)))).toBe(1);
  });

  it("pulls only the bytes of what is read, each once", () => {
    const source = gen(encoded("a€b"));
    expect(text(take(decodeUtf8(source), 2))).toBe("a€");
    expect([source.pulls, source.returns]).toEqual([4, 1]);
    const read = counting((byte: number) => byte);
    toArray(retro(decodeUtf8(map(testSources.bidirectional(encoded("a€😀")), read))));
    expect(read.calls).toBe(8);
  });

  it("refuses what is not a byte", () => {
    expect(() => text(decodeUtf8([256]))).toThrow(/^decodeUtf8: a byte .* got 256$/);
    expect(() => text(decodeUtf8(Int8Array.of(-61)))).toThrow("got -61");
    expect(() => text(decodeUtf8("a" as any))).toThrow('got "a"');
  });
});
