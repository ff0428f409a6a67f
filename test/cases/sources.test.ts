// Sources that are odd, broken or from elsewhere.
import { runInNewContext } from "node:vm";
import {
  bitwise,
  bringToFront,
  capabilitiesOf,
  chain,
  combinations,
  each,
  flatMap,
  from,
  nextPermutation,
  partition,
  partition3,
  randomShuffle,
  range,
  remove,
  reverse,
  slice,
  sort,
  sortBy,
  sum,
  swapAt,
  swapRanges,
  take,
  takeWhile,
  toArray,
  topN,
  zip,
} from "caprange";
import { BinaryHeap, DList, Vector } from "caprange/containers";
import { describe, expect, test, vi } from "vitest";
import { gen } from "../support/generators.js";

describe("an iterator", () => {
  test.each([(r: any) => take(r, 1), (r: any) => takeWhile(r, (x: any) => x < 2), (r: any) => slice(take(r, 1), -1)])(
    "that a chain has passed is closed (%#)",
    (cut) => {
      const inner = gen();
      expect([...chain(cut(flatMap([0], () => inner)), [5])]).toEqual([1, 5]);
      expect(inner.returns).toBe(1);
    },
  );

  test("that is disposed of inside its next() is closed once", () => {
    const source = gen();
    const r: any = range({ next: () => (r[Symbol.dispose](), source.next()), return: source.return });
    expect([r.empty, r.empty, source.pulls, source.returns]).toEqual([true, true, 1, 1]);
    r[Symbol.dispose]();
    expect(source.returns).toBe(1);
  });

  test.each([() => false, () => undefined, async () => ({ done: true })])("must return results (%#)", (next) => {
    expect(() => toArray({ [Symbol.iterator]: () => ({ next }) } as any)).toThrow(
      /^toArray: an iterator's next\(\) must return/,
    );
  });

  test("must be one", () => {
    expect(() => toArray({ [Symbol.iterator]: () => 1 } as any)).toThrow(
      new TypeError("toArray: expected an iterator, got 1"),
    );
  });

  test("has its next read once", () => {
    const read = vi.fn(() => source.next);
    const source = gen([1, 2, 3]);
    const iterator = Object.defineProperty({}, "next", { get: read });
    expect([[...range({ [Symbol.iterator]: () => iterator } as any)], read.mock.calls.length]).toEqual([[1, 2, 3], 1]);
  });

  test.each([
    range,
    from,
    (a: number[]) => new Vector(a),
    (a: number[]) => new DList(a),
    (a: number[]) => new BinaryHeap(a),
  ])("of ours inherits from the built-in prototype (%#)", (make: any) => {
    const builtIn = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
    expect(Object.prototype.isPrototypeOf.call(builtIn, make([1])[Symbol.iterator]())).toBe(true);
  });
});

describe("size and length", () => {
  test("a cache gives what its iterator does", () => {
    const stale: any = { size: 2, has() {}, keys() {}, [Symbol.iterator]: () => [["a", 1]].values() };
    expect([[...range(stale)], toArray(stale)]).toEqual([[["a", 1]], [["a", 1]]]);
  });

  test("a Set that is refilled as it is read is followed", () => {
    const [s, seen] = [new Set([1]), [] as number[]];
    const walk = () => each(s, (x) => (seen.push(x), s.delete(x), x < 3 && s.add(x + 1)));
    expect(walk).toThrow("changed size");
    expect(seen).toEqual([1, 2, 3]);
  });

  test("a length of 0 does not hide the elements of an iterable, even one that can be read only once", () => {
    const pairs = [
      ["a", 1],
      ["b", 2],
    ].values();
    const source = { length: 0, [Symbol.iterator]: () => pairs };
    expect([capabilitiesOf(source), toArray(source)]).toEqual([
      [],
      [
        ["a", 1],
        ["b", 2],
      ],
    ]);
  });

  test("the length of a chain follows a Set that has not been started", () => {
    const s = new Set([1]);
    const r = chain([0], s, [9]);
    expect([r.length, s.add(2) && r.length, toArray(r)]).toEqual([3, 4, [0, 1, 2, 9]]);
  });

  test("an empty sealed array can be sorted, and a frozen one cannot", () => {
    expect(toArray(sort(Object.seal([] as number[])))).toEqual([]);
    expect(() => sort(Object.freeze([]) as any)).toThrow("assignable");
  });
});

describe("a typed array", () => {
  test("may be a Buffer", () => {
    expect(toArray(sort(Buffer.from([3, 1, 2])))).toEqual([1, 2, 3]);
  });

  test("whose buffer was detached is refused", () => {
    const a = Uint8Array.of(1);
    structuredClone(a.buffer, { transfer: [a.buffer] });
    expect(() => sum(a)).toThrow(/^sum: .*detached/);
  });

  test.each<[string, (a: any, b: any) => unknown]>([
    ["sort", (a, b) => sort(chain(a, b) as any)],
    ["sortBy", (a, b) => sortBy(chain(a, b) as any, Number)],
    ["topN", (a, b) => topN(chain(a, b) as any, 2)],
    ["reverse", (a, b) => reverse(chain(a, b) as any)],
    ["remove", (a, b) => remove(chain(a, b) as any, 0)],
    ["partition", (a, b) => partition(chain(a, b) as any, (x: any) => x < 2)],
    ["partition3", (a, b) => partition3(chain(a, b) as any, 2)],
    ["randomShuffle", (a, b) => randomShuffle(chain(a, b) as any, () => 0)],
    ["nextPermutation", (a, b) => nextPermutation(chain(a, b) as any)],
    ["swapAt", (a, b) => swapAt(chain(a, b) as any, 0, 3)],
    ["swapRanges", (a, b) => swapRanges(a, b)],
    ["bringToFront", (a, b) => bringToFront(a, b)],
    ["sort", (a, b) => sort(zip(chain(a, b), [1, 2, 3, 4]) as any, (x: any, y: any) => x[0] - y[0])],
  ])("is left as it was if %s would round a value (%#)", (name, change) => {
    const [a, b] = [Int32Array.of(6, 5), name === "swapRanges" ? [2, 0.5] : [1.5, 0.5]];
    const before = [...b];
    expect(() => change(a, b)).toThrow(new RegExp(`^${name}: .* would be lost`));
    expect([[...a], b]).toEqual([[6, 5], before]);
  });

  test("keeps its bits if it cannot hold one more", () => {
    const a = Float32Array.of(1);
    expect(() => bitwise(a).opIndexAssign(true, 30)).toThrow(/^bitwise: the source cannot hold/);
    expect(a[0]).toBe(1);
  });
});

test("a place that is in a range twice loses nothing to a sort", () => {
  const a = [2, 1];
  expect(() => sort(chain(a, a))).toThrow("would be lost");
  expect(a).toEqual([2, 1]);
});

test("dates and strings of another realm are dates and strings", () => {
  const dates: Date[] = [...runInNewContext("[new Date(2), new Date(1)]")];
  expect(toArray(sort(dates)).map(Number)).toEqual([1, 2]);
  expect(toArray(runInNewContext('new String("😀")'))).toEqual(["😀"]);
});

test("a chain's length loses nothing that a single pass in it had to read for its own", () => {
  expect(toArray(chain(combinations([1, 2].values(), 2), [0]))).toEqual([[1, 2], 0]);
});
