import { filter, findAdjacent, findAmong, map, strip, stripLeft, stripRight, take, text, toArray } from "caprange";
import { testSources } from "caprange/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  anyKind,
  bidirectionalKind,
  counting,
  element,
  elements,
  forwardKind,
  needles,
} from "../../support/searching.js";

const is = (wanted: unknown) => (x: unknown) => Object.is(x, wanted);

describe("findAdjacent and findAmong", () => {
  it("give the rest from the match", () => {
    fc.assert(
      fc.property(anyKind, forwardKind, elements, needles, (make, forward, values, choices) => {
        const from = (index: number) => (index < 0 ? [] : values.slice(index));
        expect(toArray(findAmong(make(values), make(choices)))).toEqual(
          from(values.findIndex((x) => choices.includes(x))),
        );
        expect(toArray(findAdjacent(forward(values)))).toEqual(
          from(values.findIndex((x, i) => i + 1 < values.length && Object.is(x, values[i + 1]))),
        );
      }),
    );
  });

  it("compares each pair once, the earlier first", () => {
    const falls = counting((a: number, b: number) => a > b);
    const wrapped = map(testSources.endlessForward(0), (x) => x % 4);
    expect(toArray(take(findAdjacent(wrapped, falls), 2))).toEqual([3, 0]);
    expect(falls.calls).toBe(4);
  });
});

describe("strip, stripLeft and stripRight", () => {
  it("agree with arrays", () => {
    fc.assert(
      fc.property(anyKind, bidirectionalKind, elements, element, (make, both, values, x) => {
        const kept = values.flatMap((y, i) => (Object.is(x, y) ? [] : [i]));
        const [start, end] = [kept[0] ?? values.length, (kept.at(-1) ?? -1) + 1];
        for (const needle of [x, is(x)]) {
          expect(toArray(stripLeft(make(values), needle))).toEqual(values.slice(start));
          expect(toArray(stripRight(both(values), needle))).toEqual(values.slice(0, end));
          expect(toArray(strip(both(values), needle))).toEqual(values.slice(start, end));
        }
      }),
    );
  });

  it("test each element at most once", () => {
    const zero = counting(is(0));
    expect(
      toArray(
        strip(
          filter([0, 0, 1, 0], () => true),
          zero,
        ),
      ),
    ).toEqual([1]);
    expect(zero.calls).toBe(4);
  });

  it("refuse a string of several code points, which would never match", () => {
    expect(() => strip("-+a", "-+")).toThrow('strip: "-+" is not one code point; pass a predicate');
    expect([text(strip("😀a😀", "😀")), toArray(stripLeft(["-+", "a"], "-+"))]).toEqual(["a", ["a"]]);
  });
});
