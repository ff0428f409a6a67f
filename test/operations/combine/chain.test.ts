import {
  type BidirectionalRangeLike,
  chain,
  filter,
  map,
  type Range,
  range,
  retro,
  take,
  toArray,
  zip,
} from "caprange";
import { expect, test } from "vitest";
import { agreesForSeveral } from "../../support/adaptors.js";
import { gen } from "../../support/generators.js";

test("chain agrees with concatenation", () => agreesForSeveral(chain, (lists) => lists.flat()));

test("retro of a chain has both ends, a length and indexes", () => {
  const r = retro(chain([1, 2, 3], Float64Array.of(4, 5)));
  expect([r.back, r.opIndex(1), r.length]).toEqual([1, 4, 5]);
  expect(toArray(r)).toEqual([5, 4, 3, 2, 1]);
  expect([...r.opSlice(1, 4)]).toEqual([4, 3, 2]);
});

test("writes reach the array that holds the element", () => {
  const [a, b] = [[1, 2], [3]];
  const r = chain(a, b);
  r.back = 30;
  r.opIndexAssign(20, 1);
  expect([a, b]).toEqual([[1, 20], [30]]);
});

test("a chain of strings reverses by code point", () => {
  expect(toArray(retro(chain("a😀", "", "b")))).toEqual(["b", "😀", "a"]);
});

test("stopping early closes the inputs that were not reached", () => {
  const [a, b] = [gen(), gen()];
  expect(toArray(take(chain(a, b), 2))).toEqual([1, 2]);
  expect([a.pulls, a.returns, b.pulls, b.returns]).toEqual([2, 1, 0, 1]);
});

test.each([
  ["arrays", (i: number) => [i]],
  ["sets", (i: number) => new Set([i])],
  ["iterators", (i: number) => gen([i])],
])("10,000 chained %s, at either end, need no stack", (_, part) => {
  let appended: Iterable<number> = range<number[]>([]);
  let prepended: Iterable<number> = range<number[]>([]);
  for (let i = 0; i < 10_000; i++) {
    appended = chain(appended, part(i));
    prepended = chain(part(i), prepended);
  }
  const all = Array.from({ length: 10_000 }, (_, i) => i);
  expect(toArray(appended)).toEqual(all);
  expect([...map(prepended, (x) => 9_999 - x)]).toEqual(all);
});

test.each(["front", "back"])(
  "chains that alternate with other adaptors are stepped from the %s without doubling",
  (end) => {
    let asked = 0;
    const counting = (lo: number, hi: number): BidirectionalRangeLike<number> => ({
      get empty() {
        if (++asked > 1e5) throw new Error("the source was asked too often");
        return lo === hi;
      },
      get front() {
        return lo;
      },
      get back() {
        return hi - 1;
      },
      popFront: () => void lo++,
      popBack: () => void hi--,
      save: () => counting(lo, hi),
    });
    let r: Range<number, "bidirectional"> = range(counting(0, 3));
    for (let i = 0; i < 20; i++)
      r = chain(
        [],
        map(
          chain(
            filter(r, () => true),
            [],
          ),
          (x) => x,
        ),
      );
    expect([...(end === "back" ? retro(r) : r)]).toEqual(end === "back" ? [2, 1, 0] : [0, 1, 2]);
  },
);

test("a chain of computed zips hands out a new tuple on each read", () => {
  const pairs = zip(map([1], Math.abs), [2]);
  const r = chain(pairs, pairs);
  r.front[0] = r.back[0] = 9;
  expect([r.front, r.back]).toEqual([
    [1, 2],
    [1, 2],
  ]);
});
