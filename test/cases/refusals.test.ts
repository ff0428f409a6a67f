// What cannot work is refused at once, by name, and changes nothing.
import {
  appender,
  assumeSorted,
  canFind,
  chain,
  chunks,
  combinations,
  copy,
  cycle,
  dropExactly,
  enumerate,
  equal,
  flatMap,
  fold,
  from,
  iota,
  isPermutation,
  isSameLength,
  joiner,
  levenshteinDistance,
  makeIndex,
  map,
  memoize,
  mean,
  permutations,
  putAll,
  range,
  repeat,
  restrict,
  retro,
  setDifference,
  sort,
  stride,
  sum,
  take,
  takeExactly,
  text,
  toArray,
  transposed,
  until,
  walkLength,
  zip,
  zipStrict,
} from "caprange";
import { DList, Vector } from "caprange/containers";
import { fuse } from "caprange/fuse";
import { describe, expect, test } from "vitest";
import { gen } from "../support/generators.js";

test.each<[string, (r: any) => unknown]>([
  ["takeExactly", (r) => takeExactly(r, 5)],
  ["dropExactly", (r) => dropExactly(r, 5)],
  ["zipStrict", (r) => zipStrict(r, [1])],
  ["enumerate", (r) => enumerate(r, Number.MAX_SAFE_INTEGER)],
  ["copy", (r) => copy(r, [0])],
  ["chain", (r) => chain(r, r)],
  ["equal", (r) => equal(r, 5 as any)],
])("%s leaves a single pass that it refuses unused", (name, refused) => {
  const r = restrict([1, 2], "length");
  expect(() => refused(r)).toThrow(`${name}: `);
  expect(toArray(r)).toEqual([1, 2]);
});

test("a single pass that is too deep to build on can still be collected", () => {
  let r: any = range(gen([1]));
  expect(() => {
    for (;;) r = map(r, (x) => x);
  }).toThrow("adaptors deep");
  expect(toArray(r)).toEqual([1]);
});

test.each([1, 2])("a Vector refuses a take of %i that runs backwards or skips", (n) => {
  const v = new Vector([1, 2, 3, 4]);
  for (const r of [retro(v), stride(v, 2)])
    expect(() => v.linearRemove(take(r, n))).toThrow("not one of this container's");
  expect(toArray(v)).toEqual([1, 2, 3, 4]);
});

describe("an infinite inner range", () => {
  const endless = () => flatMap([1], (x) => repeat(x));

  test.each<(r: any) => unknown>([
    toArray,
    sum,
    walkLength,
    (r) => text(map(chain([0], r), String)),
    (r) => toArray(joiner([r])),
    (r) => toArray(memoize(r)),
    (r) => sum(map(memoize(memoize(chain([0], r))), Number)),
  ])("is refused by what must finish (%#)", (consume) =>
    expect(() => consume(endless())).toThrow(/^flatMap: an inner range is infinite/),
  );

  test("can still be cut short through a memoize that was refused", () => {
    const kept = memoize(endless());
    expect(() => toArray(kept)).toThrow(RangeError);
    expect(sum(take(kept, 3000))).toBe(3000);
  });

  test("can be cut short", () => {
    expect([
      toArray(take(endless(), 2)),
      toArray(takeExactly(endless(), 1)),
      toArray(until(endless(), Boolean)),
    ]).toEqual([[1, 1], [1], []]);
    expect(toArray(zip(endless(), "a"))).toEqual([[1, "a"]]);
  });
});

test.each<[string, (r: any) => unknown]>([
  ["toArray", toArray],
  ["toArray", (r) => toArray(restrict(r, "length"))],
  ["text", text],
  ["join", (r) => from(r).join()],
  ["makeIndex", makeIndex],
  ["permutations", (r) => permutations(r).front],
  ["transposed", (r) => transposed(map(r, (x) => [x])).front],
  ["isPermutation", (r) => isPermutation(r, r)],
  ["levenshteinDistance", (r) => levenshteinDistance([], r)],
  ["canFind", (r) => canFind([], r, { by: "subrange" })],
  ["putAll", (r) => putAll(appender(), r)],
  ["chunks", (r) => chunks(restrict(r, "length"), 2 ** 39).front],
  ["sort", (r) => sort(take(cycle([1]), r.length))],
  ["Vector", (r) => new Vector(r)],
  ["DList.insertBackAll", (r) => new DList().insertBackAll(r)],
])("%s refuses more than an array holds (%#)", (name, collect) => {
  for (const n of [2 ** 40, 2 ** 31])
    expect(() => collect(iota(n))).toThrow(new RegExp(`^${name}: \\d+ elements do not fit`));
});

test("an argument that would be ignored is refused", () => {
  const sorted = assumeSorted([1]);
  expect(() => (isSameLength as any)([1], [2], [3, 4])).toThrow(/^isSameLength: takes 2 arguments/);
  expect(() => (setDifference as any)(sorted, sorted, sorted)).toThrow(TypeError);
  expect(() => (toArray as any)([1], String)).toThrow("toArray: takes no callback");
  expect(() => (until as any)([1], Boolean, true)).toThrow("until: expected an object of options");
  expect(() => (fold as any)([1], Math.max)).toThrow("fold: got no seed");
  expect(toArray([sorted, assumeSorted([2])].reduce<any>(setDifference as any, assumeSorted([1, 2, 3])))).toEqual([3]);
});

test("messages start with what was called", () => {
  const p = from(gen([1]));
  p.toArray();
  expect(() => p.toArray()).toThrow("toArray: the single-pass range that from() returned was already used");
  expect(() => from([1]).opSlice(0, 4)).toThrow(/^opSlice: the end must/);
  expect(() => from([1]).opIndex(4)).toThrow(/^opIndex: the index must/);
});

test("a mean does not drift, and a sum takes bigints as they come", () => {
  expect([mean(repeat(1700000000001, 1e6)), mean(repeat(0.1, 3))]).toEqual([1700000000001, 0.1]);
  expect(mean(take(cycle([0.1, 0.3]), 1e6))).toBeCloseTo(0.2, 15);
  expect([sum([1n, 2n] as any), sum(fuse(iota(1000n)) as any), sum([-0])]).toEqual([3n, 499500n, 0]);
});

test("a length that is too great to give is too great to collect", () => {
  const hands = combinations(iota(60), 30);
  expect(() => toArray(hands)).toThrow(new RangeError("toArray: so many elements do not fit an array"));
  expect(toArray(take(hands, 2))).toHaveLength(2);
});
