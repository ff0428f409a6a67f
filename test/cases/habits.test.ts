// JavaScript's habits give the right answer, or an error that says what to write.
import { deepEqual, notDeepEqual } from "node:assert/strict";
import {
  assumeSorted,
  chunkBy,
  chunks,
  cmp,
  count,
  drop,
  dropBack,
  findAdjacent,
  flatMap,
  from,
  isSorted,
  maxElement,
  nextPermutation,
  partition3,
  popFrontN,
  range,
  repeat,
  restrict,
  retro,
  slide,
  sort,
  sortBy,
  splitter,
  sum,
  tail,
  take,
  text,
  toArray,
  toSorted,
  walkLength,
} from "caprange";
import { BinaryHeap, DList, RedBlackTree, SList, Vector } from "caprange/containers";
import { testSources } from "caprange/testing";
import { describe, expect, test } from "vitest";
import { gen } from "../support/generators.js";
import * as caprange from "caprange";
import { reactive, ref } from "@vue/reactivity";

const library: Record<string, any> = caprange;
const orders = () => [0, 5, 9, 2].map((total, id) => ({ id, total }));

describe.each<[string, any]>([
  ["a key", (o: any) => o.total],
  ["a key that is a string", (o: any) => `${o.total}`],
  ["a boolean comparator", (a: any, b: any) => a.total < b.total],
  ["a comparator that breaks ties with a boolean", (a: any, b: any) => (a.total % 2) - (b.total % 2) || a.id > b.id],
  ["a comparator that returns nothing", (a: any, b: any) => void (a.total - b.total)],
])("%s is refused", (what, wrong) => {
  const plain = "sort toSorted makeIndex minElement maxElement minIndex maxIndex minCount maxCount extrema";
  const uses: [string, (data: any) => unknown][] = [
    ...plain.split(" ").map((name): any => [name, (data: any) => library[name](data, wrong)]),
    ...["topN", "partialSort", "largest", "smallest"].map((name): any => [
      name,
      (data: any) => library[name](data, 2, wrong),
    ]),
    ["partition3", (data) => partition3(data, data[0], wrong)],
    ["cmp", (data) => cmp(data, data, wrong)],
    ["contains", (data) => assumeSorted(data, wrong).contains(data[2])],
    ["RedBlackTree", (data) => new RedBlackTree(data, wrong)],
    ["BinaryHeap", (data) => new BinaryHeap(data, wrong)],
  ];
  if (!what.includes("ties"))
    uses.push(
      ["isSorted", (data) => isSorted(data, wrong)],
      ["nextPermutation", (data) => nextPermutation(data, wrong)],
    );
  test.each(uses)("by %s", (name, use) => {
    const data = orders();
    expect(() => use(data)).toThrow(new RegExp(`^${name}: expected a comparator.*ascending\\(key\\), minBy, maxBy`));
    expect(data).toEqual(orders());
  });
});

test("a real comparator may declare one parameter, or return bigints", () => {
  expect(maxElement([1, 3, 2], (a, ...[b]) => a - b)).toBe(3);
  expect(toArray(sort([2n, 1n], (a, b): any => a - b))).toEqual([1n, 2n]);
});

test.each([
  "uniq",
  "group",
  "findAdjacent",
  "equal",
  "mismatch",
  "commonPrefix",
  "startsWith",
  "endsWith",
  "isPermutation",
  "levenshteinDistance",
])("%s refuses a key for an equality", (name) => {
  const sources = /uniq|group|Adj/.test(name) ? [orders()] : [orders(), orders()];
  expect(() => JSON.stringify(library[name](...sources, (o: any) => o.id + 1))).toThrow(
    new RegExp(`^${name}: .*distinct, groupBy, chunkOn`),
  );
});

test("chunkBy and findAdjacent may look at one element", () => {
  expect(JSON.stringify([chunkBy([1, 0, 1], (x) => x), findAdjacent([0, 1, 2], (x) => x > 0)])).toBe(
    "[[[1,0],[1]],[1,2]]",
  );
});

test.each(Object.keys(library).filter((name) => name in from([])))(
  "passed to an array's map, %s gives what it would alone, or throws",
  (name) => {
    const outcome = (run: () => unknown) => {
      try {
        return JSON.stringify(run(), (_, value) => (value instanceof Map || value instanceof Set ? [...value] : value));
      } catch {
        return undefined;
      }
    };
    for (const rows of [
      () => [
        [1, 2, 3],
        [6, 5, 4],
        [7, 8, 9],
      ],
      () => [
        [[1], [2]],
        [[3], [4]],
      ],
    ]) {
      const alone = outcome(() => rows().map((row) => library[name](row)));
      const mapped = outcome(() => rows().map(library[name]));
      const takesTwo = /^(intersperse|fill|pad|canFind|countUntil|splitter|substitute)/.test(name);
      if (alone !== undefined && !takesTwo) expect([alone, undefined]).toContain(mapped);
    }
  },
);

test("sum and its like can be passed to an array's map", () => {
  const rows = [
    [1, 2],
    [3, 4],
    [5, 6],
  ];
  expect([rows.map(sum as any), rows.map(walkLength), rows.map(count as any), rows.map(text as any)]).toEqual([
    [3, 7, 11],
    [2, 2, 2],
    [2, 2, 2],
    ["12", "34", "56"],
  ]);
});

test.each([(a: number[]) => a, testSources.bidirectional])("Infinity is no limit (%#)", (make) => {
  const results = [take, drop, dropBack, tail].map((fn: any) => toArray(fn(make([1, 2]), Infinity)));
  expect(results).toEqual([[1, 2], [], [], [1, 2]]);
  expect([walkLength(make([1, 2]), Infinity), popFrontN(range(make([1, 2])), Infinity)]).toEqual([2, 2]);
});

test.each(["take", "drop", "walkLength", "popFrontN", "takeExactly", "dropExactly"])(
  "%s of Infinity from an infinite range is refused",
  (name) => {
    expect(() => library[name](repeat(1), Infinity)).toThrow(RangeError);
  },
);

test("slide takes its options without a step", () => {
  expect(JSON.stringify([slide([1, 2], 3, { partial: false }), slide([1, 2, 3], 2, { partial: false })])).toBe(
    "[[],[[1,2],[2,3]]]",
  );
});

test("sortBy explains lodash's arguments", () => {
  expect(() => sortBy(orders(), (o) => o.total, "desc" as any)).toThrow(/^sortBy: got "desc".*descending\(key\)/);
  expect(() => sortBy(orders(), (o): any => [o.total, o.id])).toThrow("no default order");
});

const CONTAINERS: any[] = [Vector, SList, DList, RedBlackTree, BinaryHeap];

describe("JSON and snapshots", () => {
  test("show the elements", () => {
    expect(JSON.stringify(toArray(chunks([1, 2, 3], 2)))).toBe("[[1,2],[3]]");
    for (const Kind of CONTAINERS)
      expect(JSON.stringify([new Kind([1]), new Kind([2]).asReadonly()])).toBe("[[1],[2]]");
    expect({ range: retro([1]), list: new DList([2]) }).toMatchInlineSnapshot(`
      {
        "list": [
          2,
        ],
        "range": [
          1,
        ],
      }
    `);
  });

  test("refuse what they would use up or never finish", () => {
    const source = gen();
    for (const r of [range(source), repeat(1), flatMap([0], () => source)])
      expect(() => JSON.stringify(r)).toThrow(TypeError);
    expect(source.pulls).toBe(0);
  });
});

test.each(CONTAINERS)("containers are deeply equal just when their elements are (%#)", (Kind) => {
  deepEqual(new Kind([1, 2]), new Kind([1, 2]));
  notDeepEqual(new Kind([1]), new Kind([2, 3]));
  notDeepEqual(new Kind([1]).asReadonly(), new Kind([2]).asReadonly());
  expect(new Kind([1, 2])).toStrictEqual(new Kind([1, 2]));
  expect(new Kind([1, 2])).not.toEqual(new Kind([1, 3]));
});

test("ranges are equal by their elements in a test runner", () => {
  expect(retro([1, 2])).toEqual(range([2, 1]));
  expect(retro([1, 2])).not.toEqual(range([1, 2]));
});

test("ranges and containers work in reactive state", () => {
  expect((ref(from([1, 2])).value as any).toArray()).toEqual([1, 2]);
  for (const Kind of CONTAINERS) expect(reactive({ held: new Kind([1]) }).held.front).toBe(1);
});

test("joining fields or chunks gives their contents", () => {
  expect([from("a bc").splitter(" ").join("-"), text(splitter(restrict("a bc"), " "), "-")]).toEqual(["a-bc", "a-bc"]);
  expect(from([1, 2, 3]).chunks(2).join(";")).toBe([[1, 2], [3]].join(";"));
  expect(
    from("aab")
      .chunkOn((letter) => letter)
      .join(";"),
  ).toBe("a,aa;b,b");
  expect(from([1, 2, 3]).chunks(2).enumerate().join(";")).toBe("0,1,2;1,3");
  const circular: unknown[] = [1];
  circular.push(circular);
  expect(from([circular]).join()).toBe([circular].join());
});

test.each<[string, () => unknown]>([
  ["substitute: text cannot be searched for a RegExp", () => library.substitute("a cat", /cat/g, "dog")],
  ["fill: would ignore 1", () => library.fill([1, 2], 0, 1, 2)],
  ["from: takes no callback", () => library.from([1], String)],
  ["sum: takes no callback", () => library.sum([1], Number)],
  ["windows: would ignore 2; for a step, use slide", () => library.from([1]).windows(2, 2)],
  ["inclusiveRange: would ignore 5", () => library.inclusiveRange(0, 10, 5)],
  ["chunks: would ignore an object", () => library.chunks([1], 2, { partial: false })],
  ["slide: the step is no option", () => library.slide([1], 2, { step: 2 })],
  ["slice: would ignore 2; for a step, use stride", () => library.slice([1], 0, 4, 2)],
  ['toSorted: would ignore "desc"; give one comparator', () => library.toSorted([1], undefined, "desc")],
  ["sort: would ignore a function; give one comparator", () => library.sort([1], undefined, Math.min)],
  ["groupBy: takes 2 arguments, and would ignore a function", () => library.groupBy([1], Number, String)],
  ["multiwayMerge: takes 1 argument, and would ignore", () => library.multiwayMerge([], [])],
  ["multiwayUnion: takes 1 argument, and would ignore", () => library.multiwayUnion([], [])],
  ['count: "a" cannot be among ranges', () => library.from("a,b").splitter(",").count("a")],
  ['includes: "ab" cannot be among ranges', () => library.from("abcd").chunks(2).includes("ab")],
  ['splitter: "," cannot be among numbers', () => library.splitter(Buffer.from("a,b"), ",")],
  ['includes: "a" cannot be among numbers', () => library.from(Buffer.from("a")).includes("a")],
  ["splitter: a range is not a number", () => from("1,2").splitter(",").map(Number).toArray()],
  ["strip: got nothing to strip", () => library.strip(" a")],
  ["Vector.insertBack: takes one value", () => (new Vector() as any).insertBack(1, 2)],
  ["sort: it works in place (unlike toSorted", () => library.from([1]).filter(Boolean).sort()],
])("%s", (message, mistake) => expect(mistake).toThrow(message));

test.each(["first", "last", "cycle", "permutations", "pairwise", "takeOne", "dropOne", "dropBackOne"])(
  "the method %s refuses a count rather than ignore it",
  (name) => expect(() => (from([1, 2, 3]) as any)[name](2)).toThrow(new TypeError(`${name}: takes no count, got 2`)),
);

test("a search for what the comparator cannot place finds and removes nothing", () => {
  const byTotal = (a: any, b: any) => a.total - b.total;
  const tree = new RedBlackTree<any>(orders(), byTotal);
  expect(() => tree.removeKey(5)).toThrow("the comparator gave NaN for 5 and an object");
  expect(() => toSorted<any[]>(orders(), byTotal).contains(5)).toThrow(/^contains: the comparator gave NaN/);
  expect(() => new RedBlackTree(["a", "b"], (a: any, b: any) => a - b)).toThrow("gave NaN");
  expect([tree.length, new RedBlackTree([Infinity, Infinity], (a, b) => a - b).length]).toEqual([4, 1]);
});
