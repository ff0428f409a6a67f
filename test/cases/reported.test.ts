// Faults that users have reported against comparable libraries, and programs that D users have written.
import {
  chain,
  chunkBy,
  chunks,
  copy,
  cycle,
  filter,
  inclusiveRange,
  iota,
  map,
  range,
  refRange,
  retro,
  sort,
  splitter,
  stride,
  sum,
  take,
  takeWhile,
  toArray,
  zip,
} from "caprange";
import { testSources } from "caprange/testing";
import { describe, expect, it, vi } from "vitest";
import { gen } from "../support/generators.js";

describe("laziness", () => {
  it("pulls nothing after the last element taken", () => {
    const source = gen();
    expect(
      toArray(
        take(
          filter(source, (x) => x === 1),
          1,
        ),
      ),
    ).toEqual([1]);
    expect(source.pulls).toBe(1);
  });

  it("closes an iterator that it stops reading", () => {
    const source = gen();
    toArray(take(source, 2));
    expect(source).toMatchObject({ pulls: 2, returns: 1 });
  });

  it("goes on after take through refRange", () => {
    const source = gen();
    const r = refRange(source);
    expect(toArray(take(r, 2))).toEqual([1, 2]);
    expect(toArray(take(r, 2))).toEqual([3, 4]);
    expect(source.returns).toBe(0);
  });

  it("does no work at construction", () => {
    const [source, test] = [gen(), vi.fn(() => true)];
    filter(source, test);
    expect(source.pulls).toBe(0);
    expect(test).not.toHaveBeenCalled();
  });

  it("runs a callback once for each element", () => {
    const f = vi.fn((x: number) => x);
    toArray(filter(map([1, 2, 3], f), () => true));
    expect(f).toHaveBeenCalledTimes(3);
  });
});

describe("reading again", () => {
  it("gives a second loop the same elements", () => {
    const r = iota(3);
    expect([...r]).toEqual([0, 1, 2]);
    expect([...r]).toEqual([0, 1, 2]);
  });

  it("prints the same text twice", () => {
    const r = chunks(iota(4), 2);
    const text = String(r);
    expect(text).toMatch(/\[0, 1\].*\[2, 3\]/);
    expect(String(r)).toBe(text);
  });

  it("gives the same front twice", () => {
    const r = splitter([1, 0, 2], 0);
    expect([...r.front]).toEqual([1]);
    expect([...r.front]).toEqual([1]);
  });
});

describe("the far end", () => {
  it("lines up the ends of a zip", () => {
    expect(zip([1, 2], [7, 8, 9]).back).toEqual([2, 8]);
  });

  it("reverses a stride whose last step is uneven", () => {
    expect([...retro(stride(iota(12), 5))]).toEqual([10, 5, 0]);
  });

  it("refuses to reverse a range whose end is unknown", () => {
    // @ts-expect-error back and popBack are missing
    expect(() => retro(takeWhile([1, 2, 3], (x) => x < 3))).toThrow(/retro.*bidirectional/);
  });

  it("agrees on the length, the elements and the back of a fractional iota", () => {
    const r = iota(1, 1.3, 0.1);
    expect(r.length).toBe(3);
    expect([...r]).toEqual([1, 1 + 0.1, 1 + 2 * 0.1]);
    expect(r.back).toBe(1 + 2 * 0.1);
  });

  it("keeps a surrogate pair together", () => {
    expect([...retro("a😀")]).toEqual(["😀", "a"]);
  });
});

it("refuses nonsense counts", () => {
  expect(() => take([1], NaN)).toThrow(RangeError);
  expect(() => chunks([1], 0)).toThrow(RangeError);
  expect(() => cycle([])).toThrow(RangeError);
});

describe("a chain built in a loop", () => {
  const all = [...Array(10_000).keys()];

  it("overflows no stack", () => {
    let r = range<number[]>([]);
    for (const i of all) r = chain(r, [i]);
    expect(toArray(r)).toEqual(all);
  });

  it("asks each part a fixed number of questions", () => {
    let questions = 0;
    const part = (values: number[]): any => ({
      get empty() {
        return (questions++, !values.length);
      },
      get front() {
        return values[0];
      },
      popFront: () => void (values = values.slice(1)),
      save: () => (questions++, part(values)),
    });
    let r = chain(testSources.forward<number>([]));
    for (const i of all) r = chain(r, part([i])) as typeof r;
    expect([...r]).toEqual(all);
    expect(questions).toBeLessThan(12 * all.length);
  });
});

it("compares neighbours in chunkBy, not the first of the group", () => {
  const groups = map(
    chunkBy([1, 3, 2, 4, 5, 1], (a, b) => a < b),
    (group) => [...group],
  );
  expect([...groups]).toEqual([[1, 3], [2, 4, 5], [1]]);
});

describe("sort", () => {
  const n = 4096;
  const keys: Record<string, (i: number) => number> = {
    sorted: (i) => i,
    equal: () => 0,
    "organ-pipe": (i) => Math.min(i, n - i),
  };
  for (const [shape, key] of Object.entries(keys)) {
    it(`is stable, with O(n log n) comparisons, on ${shape} input`, () => {
      for (const through of [(records: any[]) => records, (records: any[]) => chain(records, records.slice(n))]) {
        const records = Array.from({ length: n }, (_, id) => ({ id, key: key(id) }));
        const expected = [...records].sort((a, b) => a.key - b.key || a.id - b.id);
        let comparisons = 0;
        sort(through(records) as typeof records, (a, b) => (comparisons++, a.key - b.key));
        expect(records).toEqual(expected);
        expect(comparisons).toBeLessThanOrEqual(n * Math.log2(n));
      }
    });
  }
});

it("coerces no element of a mixed chain", () => {
  expect([...chain("ab", [1])]).toEqual(["a", "b", 1]);
});

describe("programs from D", () => {
  it("sums the whole range of a byte", () => {
    expect(sum(inclusiveRange(0, 255))).toBe(32640);
  });

  it("reads both ends of each chunk, of iota and of a user's own range", () => {
    const own = testSources.randomAccess(Array.from({ length: 79 }, (_, i) => 24 + i * 16.5));
    for (const source of [iota(24, 1321, 16.5), own]) {
      expect([...map(chunks(take(source, 8), 2), (c) => c.back - c.front)]).toEqual([16.5, 16.5, 16.5, 16.5]);
    }
  });

  it("copies into a slice, and returns the unfilled rest", () => {
    const zeros = Array<number>(8).fill(0);
    expect(copy([1, 2, 3, 4], range(zeros).opSlice(2, 6)).length).toBe(0);
    expect(zeros).toEqual([0, 0, 1, 2, 3, 4, 0, 0]);
    expect([...copy([9], range(zeros).opSlice(2, 6))]).toEqual([2, 3, 4]);
  });
});
