import {
  all,
  any,
  byGrapheme,
  canFind,
  commonPrefix,
  count,
  countUntil,
  endsWith,
  filter,
  find,
  findAdjacent,
  findAmong,
  findSplit,
  findSplitAfter,
  findSplitBefore,
  flatMap,
  map,
  range,
  retro,
  skipOver,
  startsWith,
  strip,
  stripLeft,
  stripRight,
  take,
  text,
  toArray,
} from "caprange";
import { checkRange, testSources } from "caprange/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { gen } from "../../support/generators.js";
import {
  anyKind,
  bidirectionalKind,
  counting,
  element,
  elements,
  forwardKind,
  indexOfRun,
  needles,
} from "../../support/searching.js";

const SUBRANGE = { by: "subrange" } as const;
const is = (wanted: unknown) => (x: unknown) => Object.is(x, wanted);
const texts = (parts: Iterable<string>[]) => parts.map((part) => text(part));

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

describe("canFind, count and countUntil", () => {
  it("find an element, or what passes a test", () => {
    fc.assert(
      fc.property(anyKind, elements, element, (make, values, x) => {
        for (const needle of [x, is(x)]) {
          expect(canFind(make(values), needle)).toBe(values.includes(x));
          expect(countUntil(make(values), needle)).toBe(values.findIndex(is(x)));
          expect(count(make(values), needle)).toBe(values.filter(is(x)).length);
        }
        expect(count(make(values))).toBe(values.length);
      }),
    );
  });

  it("find a subrange where brute force does", () => {
    const bits = (maxLength: number) => fc.array(fc.constantFrom<unknown>(0, 0, NaN), { maxLength, size: "max" });
    fc.assert(
      fc.property(anyKind, anyKind, bits(30), bits(6), (make, makeNeedle, values, needle) => {
        const index = indexOfRun(values, needle);
        expect(countUntil(make(values), makeNeedle(needle), SUBRANGE)).toBe(index);
        expect(canFind(make(values), makeNeedle(needle), SUBRANGE)).toBe(index >= 0);
        if (!needle.length) return;
        let matches = 0;
        for (let at = index; at >= 0; at = indexOfRun(values, needle, at + needle.length)) matches++;
        expect(count(make(values), makeNeedle(needle), SUBRANGE)).toBe(matches);
      }),
    );
  });

  it("read each element once, however often a match nearly succeeds", () => {
    const read = counting((x: string) => x);
    expect(countUntil(map(`${"a".repeat(200)}b`, read), `${"a".repeat(50)}b`, SUBRANGE)).toBe(150);
    expect(read.calls).toBe(201);
  });

  it("take a string, an array or a function as one element", () => {
    const [row, handler] = [[1], counting(() => true)];
    expect([canFind(["a", "b"], "ab"), canFind(["ab"], "ab"), canFind(["a", "b"], "ab", SUBRANGE)]).toEqual([
      false,
      true,
      true,
    ]);
    expect([canFind([row], row), canFind([row], [1]), canFind([[0], row], [row], SUBRANGE)]).toEqual([
      true,
      false,
      true,
    ]);
    expect(countUntil([() => false, handler], handler, { by: "element" })).toBe(1);
    expect(handler.calls).toBe(0);
    expect(count(byGrapheme("🇫🇷🇯🇵🇫🇷"), "🇫🇷")).toBe(2);
  });

  it("look for a string in a string as a subrange", () => {
    expect([canFind("hello", "ell"), canFind(range("hello"), "ell"), canFind("hello", "")]).toEqual([true, true, true]);
    expect([countUntil("😀ab", "ab"), count("aaaaa", "aa"), canFind("😀", "\ud83d")]).toEqual([1, 2, false]);
    expect(canFind("hello", "ell", { by: "element" })).toBe(false);
  });

  it("close a source that an empty needle leaves unread", () => {
    const source = gen();
    expect(countUntil(source, [], SUBRANGE)).toBe(0);
    expect([source.pulls, source.returns]).toEqual([0, 1]);
  });

  it("refuse a bad option, predicate or subrange", () => {
    expect(() => canFind([1], 1, { by: "run" } as any)).toThrow(/^canFind: by must be .* got "run"$/);
    expect(() => canFind([1], 1, null as any)).toThrow("canFind: by must be");
    expect(() => count([1], 1 as any, { by: "predicate" })).toThrow("count: expected a function, got 1");
    expect(() => countUntil([1], 1 as any, SUBRANGE)).toThrow("countUntil: expected a range");
    expect(() => count("a", "")).toThrow(new RangeError("count: the needle is empty"));
  });
});

describe("startsWith, endsWith, skipOver and commonPrefix", () => {
  it("agree with arrays", () => {
    fc.assert(
      fc.property(anyKind, forwardKind, bidirectionalKind, elements, needles, (make, forward, both, values, needle) => {
        const starts = indexOfRun(values, needle) === 0;
        expect(startsWith(make(values), make(needle))).toBe(starts);
        const lastPlace = values.length - needle.length;
        expect(endsWith(both(values), make(needle))).toBe(lastPlace >= 0 && indexOfRun(values, needle, lastPlace) >= 0);

        const source = forward(values);
        const cursor = Array.isArray(source) ? range(source) : source;
        expect(skipOver(cursor, make(needle))).toBe(starts);
        expect(toArray(cursor)).toEqual(values.slice(starts ? needle.length : 0));

        const expected = needle.filter((_, i) => indexOfRun(values, needle.slice(0, i + 1)) === 0);
        checkRange(() => commonPrefix(forward(values), make(needle)), { expected, runs: 1 });
      }),
    );
  });

  it("read a string as a run of code points", () => {
    expect([startsWith("hello", "he"), startsWith("he", "hello"), endsWith("hello", "lo"), endsWith("", "")]).toEqual([
      true,
      false,
      true,
      true,
    ]);
    expect([startsWith(["he", "llo"], "he"), startsWith(["he", "llo"], ["he"])]).toEqual([false, true]);
  });

  it("test one element with a predicate, but skipOver goes on while it passes", () => {
    expect([startsWith([1, 2], is(1)), endsWith([1, 2], is(1)), startsWith([], () => true)]).toEqual([
      true,
      false,
      false,
    ]);
    const r = range([0, 0, 1]);
    expect([skipOver(r, is(0)), skipOver(r, is(0)), r.length]).toEqual([true, false, 1]);
  });

  it("compare once for each element of the needle, the source's first", () => {
    const equals = counting((a: string, b: string) => a.toLowerCase() === b);
    expect([
      startsWith("ABCD", "ab", equals),
      endsWith("ABCD", "cd", equals),
      skipOver(range("ABCD"), "ab", equals),
    ]).toEqual([true, true, true]);
    expect(equals.calls).toBe(6);
  });

  it("pull nothing past the needle", () => {
    const source = gen();
    expect(startsWith(source, [1, 2])).toBe(true);
    expect([source.pulls, source.returns]).toEqual([2, 1]);
  });

  it("refuse to look ahead in inner ranges that are single passes", () => {
    expect(() => skipOver(flatMap([0], () => gen([1, 2])) as any, [1, 3])).toThrow('"forward"');
  });
});

describe("findSplit, findSplitBefore and findSplitAfter", () => {
  it("cut where brute force does, into ranges that obey the laws", () => {
    fc.assert(
      fc.property(forwardKind, anyKind, elements, needles, (make, makeNeedle, values, needle) => {
        const index = indexOfRun(values, needle);
        const [start, end] = index < 0 ? [values.length, values.length] : [index, index + needle.length];
        const cuts = [
          [findSplit, [start, end]],
          [findSplitBefore, [start]],
          [findSplitAfter, [index < 0 ? 0 : end]],
        ] as const;
        for (const [split, places] of cuts) {
          [0, ...places].forEach((from, i) => {
            const expected = values.slice(from, places[i]);
            checkRange(() => split(make(values), makeNeedle(needle))[i], { expected, runs: 1 });
          });
        }
      }),
      { numRuns: 40 },
    );
  });

  it("cut strings, into parts that have both ends", () => {
    const [key, , value] = findSplit("a😀 = b = c", "=");
    expect(texts([strip(key, " "), retro(key), value])).toEqual(["a😀", " 😀a", " b = c"]);
    expect(texts(findSplit("a1b", (c) => /\d/.test(c)))).toEqual(["a", "1", "b"]);
    expect(texts(findSplit("ab", "c"))).toEqual(["ab", "", ""]);
  });

  it("cut an infinite range", () => {
    const [before, match, after] = findSplit(testSources.endlessIndexed(0), [2, 3]);
    expect([before.back, toArray(match), after.opIndex(10)]).toEqual([1, [2, 3], 14]);
  });

  it("find the back of a part of a range that has a back but no end", () => {
    const values = [5, 6, 7, 8];
    const endless = (at: number) => ({
      infinite: true as const,
      assignable: true as const,
      empty: false,
      get front() {
        return values[at];
      },
      set front(value) {
        values[at] = value;
      },
      back: Infinity,
      popFront: () => void at++,
      popBack() {},
      save: () => endless(at),
    });
    checkRange(() => findSplitBefore(endless(0), [8])[0], { expected: [5, 6, 7] });
  });

  it("can be applied to the rest any number of times", () => {
    let rest = range("a,".repeat(5000));
    let fields = 0;
    for (; !rest.empty; fields++) rest = findSplit(rest, ",")[2];
    expect(fields).toBe(5000);
  });
});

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
