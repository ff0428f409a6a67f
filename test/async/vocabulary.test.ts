// A method has the same name and meaning on an async range as on a pipeline.
import assert from "node:assert/strict";
import { fromAsync } from "caprange/async";
import fc from "fast-check";
import { expect, test } from "vitest";
import { delayer, methodsOf } from "./support.js";
import { $, apply, ascending, delays, has, mix, runs, source, SOURCES, steps, STEPS, type World } from "./twins.js";

type Later = (fn: (...args: any[]) => unknown) => unknown;

const maybe = <T>(n: number, value: T) => (n % 2 ? value : undefined);
const odd = (x: number) => x % 2;
const step = (total: number, x: number) => mix([total, x]);

/** Each is called on both twins. `later` makes a callback async for the async one. */
const READERS: Record<string, (range: any, n: number, later: Later) => unknown> = {
  some: (r, n, later) => r.some(later((x) => x === n)),
  every: (r, n, later) => r.every(later((x) => x !== n)),
  includes: (r, n) => r.includes(Math.abs(n), maybe(n, n)),
  indexOf: (r, n) => r.indexOf(Math.abs(n), maybe(n, n)),
  find: (r, n, later) => r.find(later((x) => x > n)),
  findIndex: (r, n, later) => r.findIndex(later((x) => x > n)),
  findLast: (r, n, later) => r.findLast(later((x) => x > n)),
  first: (r) => r.first(),
  last: (r) => r.last(),
  at: (r, n) => r.at(n),
  opIndex: (r, n) => r.opIndex(n),
  async forEach(r, _, later) {
    const seen: number[] = [];
    return [await r.forEach(later((x) => seen.push(x))), seen];
  },
  each: (r, _, later) => r.each(later(odd)),
  count: (r, n) => (n > 0 ? r.count(n) : r.count()),
  sum: (r, n) => r.sum(maybe(n, n)),
  mean: (r) => r.mean(),
  join: (r, n) => r.join(maybe(n, "-")),
  fold: (r, n, later) => r.fold(later(step), n),
  reduce: (r, n, later) => (n % 2 ? r.reduce(later(step), n) : r.reduce(later(step))),
  groupBy: (r, _, later) => r.groupBy(later(odd)),
  countBy: (r, n, later) => r.countBy(maybe(n, later(odd))),
  toArray: (r) => r.toArray(),
  toSet: (r) => r.toSet(),
  toMap: (r) => r.map((x: number) => [x % 3, x]).toMap(),
  toSorted: async (r, n, later) => [...(await r.toSorted(maybe(n, later(ascending))))],
  toPartitioned: (r, _, later) => r.toPartitioned(later(odd)),
  minBy: (r, _, later) => r.minBy(later(odd)),
  maxBy: (r, _, later) => r.maxBy(later(odd)),
  minElement: (r, n, later) => r.minElement(maybe(n, later(ascending))),
  maxElement: (r, n, later) => r.maxElement(maybe(n, later(ascending))),
  smallest: (r, n, later) => r.smallest(Math.abs(n >> 1), maybe(n, later(ascending))),
  largest: (r, n, later) => r.largest(Math.abs(n >> 1), maybe(n, later(ascending))),
};

/** The methods of a pipeline that async ranges lack on purpose, by reason. */
const LEFT_OUT = {
  "an async range has no position to step or save": `adapt derive range save skipOver memoize cache
    popBack popBackExactly popBackN popFront popFrontExactly popFrontN`,
  "it cannot be written": `bringToFront copy fill nextPermutation opIndexAssign partialSort partition partition3
    randomShuffle remove reverse sort sortBy swapAt swapRanges topN`,
  "it is never text, nor marked as sorted": `decodeUtf8 encodeUtf8 text splitter strip stripLeft stripRight substitute
    assumeSorted isSorted multiwayMerge multiwayUnion setDifference setIntersection setSymmetricDifference`,
  "a method that it has does the job": `all any canFind countUntil dropBack dropBackExactly dropBackOne dropExactly
    dropOne group joiner slide takeExactly takeNone takeOne until walkLength`,
  "it is rare enough for a loop, or for toArray and the sync function": `asArray bitwise capabilitiesOf cartesianProduct cmp
    combinations commonPrefix cycle endsWith equal evenChunks extrema findAdjacent findAmong findLastIndex findSplit
    findSplitAfter findSplitBefore frontTransversal indexed intersperse isPermutation isSameLength lastIndexOf
    levenshteinDistance makeIndex maxCount maxIndex minCount minIndex mismatch padLeft padRight permutations radial
    restrict roundRobin startsWith transposed transversal zipLongest zipStrict`,
};

/** The result, with maps and sets as lists so that their order counts, or else the kind of error. */
async function settled(read: () => unknown) {
  try {
    const result = await read();
    return result instanceof Map || result instanceof Set ? [result.constructor, ...result] : result;
  } catch (error) {
    return (error as Error).constructor;
  }
}

test.each(Object.keys(READERS))("%s gives what its sync twin does, on random pipelines", (name) =>
  fc.assert(
    fc.asyncProperty(source, steps, delays, fc.integer({ min: -6, max: 9 }), async ([kind, xs], recipe, waits, n) => {
      const world: World = { later: delayer(waits), probes: [] };
      let [s, a] = apply(SOURCES[kind](xs, world), recipe.slice(0, 2), world);
      if (s.infinite && name !== "at") [s, a] = [$.take(s, 9), a.take(9)];
      if (/^(at|opIndex)$/.test(name) && !has(s, "randomAccess")) return;
      const later: Later = (fn) =>
        fn.length < 2 ? (x: unknown) => world.later(fn(x)) : (x: unknown, y: unknown) => world.later(fn(x, y));
      assert.deepEqual(
        await settled(() => READERS[name](a, n, later)),
        await settled(() => READERS[name]($.from(s), n, (fn) => fn)),
      );
    }),
    runs(0.5),
  ),
);

test("each method of a pipeline is on async ranges, or is left out on purpose", () => {
  const offered = methodsOf(fromAsync([]));
  const leftOut = Object.values(LEFT_OUT).flatMap((names) => names.trim().split(/\s+/));
  expect(methodsOf($.from([])).filter((name) => !offered.includes(name))).toEqual(leftOut.sort());
});

test("each method that both have is compared with its twin", () => {
  const shared = methodsOf(fromAsync([])).filter((name) => name in $.from([]));
  // `bisect` and `merge` have tests of their own, and `toJSON` only refuses.
  expect(shared.filter((name) => !(name in STEPS || name in READERS))).toEqual(["bisect", "merge", "toJSON"]);
});

test.each<[string, (words: any) => Promise<unknown>]>([
  ["countBy", (words) => words.countBy()],
  ["groupBy", (words) => words.groupBy((word: unknown) => word)],
  ["toSet", (words) => words.toSet()],
  ["toMap", (words) => words.zip([1, 2, 3]).toMap()],
  ["distinct", (words) => words.distinct().count()],
  ["uniq", (words) => words.uniq().count()],
])("%s refuses the fields of a sync range, which are equal only to themselves", (name, read) =>
  expect(read(fromAsync(["a a b"]).flatMap((line) => $.splitter(line, " ")))).rejects.toThrow(
    `${name}: a range is equal only to itself`,
  ),
);
