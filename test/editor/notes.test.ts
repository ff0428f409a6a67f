// The notes that an error about a missing member shows, on each compiler.
import { fromAsync } from "caprange/async";
import { expect, test } from "vitest";
import { MAKERS } from "../../src/pipeline/generated/methods.js";
import { project } from "./project.js";

const { compile, write } = project();

const PREAMBLE = `import * as $ from "caprange";
import { file, follow, fromAsync, lines, type AsyncRange } from "caprange/async";
declare const array: number[], rows: number[][], words: string[], set: Set<number>, generator: Generator<number>;
declare const both: $.Range<number, "forward" | "bidirectional">, sized: $.Range<number, "forward" | "bidirectional" | "length">;
declare const sorted: $.SortedRange<number, Exclude<$.Capability, "infinite">>, runs: (typeof sorted)[];
declare const pages: AsyncGenerator<number>, stream: AsyncIterable<string>, log: AsyncRange<string, "forward" | "bidirectional" | "seekable">;
`;

const INDEXES = "length, randomAccess, slicing";
const BACK = "length, bidirectional, randomAccess, slicing";
const ALL = "length, forward, bidirectional, randomAccess, slicing";

/** Each call, written as a function's, and what it loses. */
const LOSSES = {
  "adapt(array, () => ({ empty: true, front: 1, popFront() {} }))": `${ALL}, assignable`,
  "assumeSorted(array)": "assignable",
  "bitwise(both, 8)": "bidirectional",
  "cache(array)": "assignable",
  "cartesianProduct(array, array)": "assignable",
  "chain(array, set)": "bidirectional, randomAccess, slicing, assignable",
  "chunkBy(array, Object.is)": `${BACK}, assignable`,
  "chunkOn(array, String)": `${BACK}, assignable`,
  "chunks(both, 2)": "bidirectional",
  "combinations(array, 2)": "bidirectional, randomAccess, slicing, assignable",
  "cumulativeFold(array, Math.max, 0)": "bidirectional, randomAccess, slicing, assignable",
  "cycle(array)": "length, bidirectional",
  "decodeUtf8(array)": `${INDEXES}, assignable`,
  "distinct(array)": `${BACK}, assignable`,
  "dropWhile(array, Boolean)": INDEXES,
  "encodeUtf8(words)": `${INDEXES}, assignable`,
  "enumerate(both)": "bidirectional",
  "evenChunks(sized, 2)": "bidirectional",
  "filter(array, Boolean)": INDEXES,
  "flatMap(array, () => set)": `${BACK}, assignable`,
  "frontTransversal(rows)": INDEXES,
  "group(array)": `${BACK}, assignable`,
  "indexed(array, set)": "bidirectional, randomAccess, slicing",
  "intersperse(array, 0)": "assignable",
  "joiner(rows)": INDEXES,
  "map(array, String)": "assignable",
  "memoize(array)": "bidirectional, randomAccess, slicing, assignable",
  "merge(sorted, sorted)": "randomAccess, slicing",
  "multiwayMerge(runs)": "randomAccess, slicing",
  "multiwayUnion(runs)": INDEXES,
  "padLeft(array, 0, 2)": "assignable",
  "padRight(both, 0, 2)": "bidirectional",
  "pairwise(array)": "assignable",
  "partialSort(array, 2)": "assignable",
  "permutations(array)": `${BACK}, assignable`,
  "refRange(array)": "forward, bidirectional, randomAccess, slicing",
  'restrict(array, "forward")': `${BACK}, assignable`,
  "roundRobin(array, array)": "bidirectional, randomAccess, slicing",
  "setDifference(sorted, sorted)": BACK,
  "setIntersection(sorted, sorted)": BACK,
  "setSymmetricDifference(sorted, sorted)": BACK,
  'slice(null! as $.Range<number, "assignable">, 1)': "assignable",
  "slide(both, 2)": "bidirectional",
  "sort(array)": "assignable",
  "sortBy(array, String)": "assignable",
  "splitter(array, 0)": `${BACK}, assignable`,
  "stride(both, 2)": "bidirectional",
  'substitute(array, [1], [2], { by: "subrange" })': `${BACK}, assignable`,
  "take(both, 2)": "bidirectional",
  "takeExactly(both, 2)": "bidirectional",
  "takeNone(both)": "bidirectional",
  "takeWhile(array, Boolean)": BACK,
  "tee(array, () => {})": "forward, bidirectional, randomAccess, slicing",
  "toSorted(array)": "assignable",
  "transposed(rows)": `${BACK}, assignable`,
  "transversal(rows, 1)": INDEXES,
  "uniq(array)": `${INDEXES}, assignable`,
  "until(array, Boolean)": BACK,
  "zip(array, generator)": `${ALL}, assignable`,
  "zipLongest(array, array)": "assignable",
  "zipStrict(array, set)": "bidirectional, randomAccess, slicing, assignable",
};

/** The other adaptors: no source that ends loses anything through them. */
const KEEPERS =
  `bisect commonPrefix copy drop dropBack dropBackExactly dropBackOne dropExactly dropOne findAdjacent findAmong findSplit
  findSplitAfter findSplitBefore mismatch partition partition3 radial randomShuffle range remove retro reverse strip stripLeft
  stripRight swapRanges tail takeOne topN toReversed`.split(/\s+/);

/** The same for the methods of an async range, on an array unless they say otherwise. */
const ASYNC_LOSSES = {
  "chain(set)": "bidirectional, randomAccess, slicing, seekable",
  "chunkBy(Object.is)": INDEXES,
  "chunkOn(String)": INDEXES,
  "chunks(2, { within: 5 })": `${ALL}, seekable`,
  "concat(set)": "bidirectional, randomAccess, slicing, seekable",
  "cumulativeFold(Math.max, 0)": "bidirectional, randomAccess, slicing, seekable",
  "distinct()": `${BACK}, seekable`,
  "dropWhile(Boolean)": `${INDEXES}, seekable`,
  "filter(Boolean)": `${INDEXES}, seekable`,
  "flat()": `${INDEXES}, seekable`,
  "flatMap(() => set)": `${BACK}, seekable`,
  "flatMapUnordered(() => set, 2)": `${ALL}, seekable`,
  "interleave(array)": "forward, bidirectional, randomAccess, slicing, seekable",
  "mapUnordered(String, 2)": "forward, bidirectional, randomAccess, slicing, seekable",
  "merge(array)": "randomAccess, slicing",
  "refRange()": "forward, bidirectional, randomAccess, slicing, seekable",
  "takeWhile(Boolean)": `${BACK}, seekable`,
  "tee(() => {})": "forward, bidirectional, randomAccess, slicing, seekable",
  "uniq()": `${INDEXES}, seekable`,
  "zip(pages)": `${ALL}, seekable`,
  "log.chunks(2)": "bidirectional, seekable",
  "log.drop(2)": "seekable",
  "log.enumerate()": "bidirectional, seekable",
  "log.pairwise()": "seekable",
  "log.slice(1)": "seekable",
  "log.stride(2)": "bidirectional, seekable",
  "log.tail(2)": "seekable",
  "log.take(2)": "bidirectional, seekable",
  "log.windows(2)": "seekable",
};

const FILTERED = `filter lost ${INDEXES}`;

/** Any other expression, and all its notes. */
const OTHERS = {
  "$.choose(true, sized, both)": ["choose lost length"],
  "$.chooseAmong(0, sized, both)": ["chooseAmong lost length"],
  "$.from(sized).concat(both)": ["concat lost length"],
  "$.from(rows).flat()": [`flat lost ${INDEXES}, assignable`],
  "$.from(array).windows(2)": ["windows lost assignable"],

  // Nothing was lost, or it came back.
  "$.from(array).retro().take(2)": [],
  "$.sort(array).release()": [],
  "$.from(array).filter(Boolean).takeExactly(2)": [
    "filter lost randomAccess, slicing",
    "takeExactly lost bidirectional",
  ],
  "$.from(array).tee(() => {}).toSorted().release()": [],

  // Later steps carry them.
  "$.from(array).filter(Boolean).map(String).take(2)": [FILTERED, "map lost assignable", "take lost bidirectional"],
  "$.take($.map($.filter(array, Boolean), String), 2)": [FILTERED, "map lost assignable", "take lost bidirectional"],
  "$.from($.filter(array, Boolean)).pipe($.retro).save().drop(1)": [FILTERED],
  "$.pipe($.filter(array, Boolean), $.retro)": [FILTERED],
  "$.from(array).filter(Boolean).findSplit([1])[2]": [FILTERED],
  "$.from(array).map(String).slice(0, 1)": ["map lost assignable"],
  "$.from(array).toSorted().filter(Boolean)": [FILTERED, "toSorted lost assignable"],
  "fromAsync($.filter(array, Boolean)).map(String)": [FILTERED],
  "fromAsync(log.filter(Boolean)).mapConcurrent(String, 2).withSignal(undefined).retro()": ["filter lost seekable"],

  // A source that never had it.
  "$.from(generator).map(String)": [`generator never had ${ALL}, assignable`],
  "$.memoize(generator)": [`generator never had ${BACK}, assignable`],
  "$.range(null! as Iterable<number>)": [`source never had ${ALL}, assignable`],
  "$.from(set)": ["Set never had bidirectional, randomAccess, slicing, assignable"],
  "$.from(new Map([[1, 2]]))": ["Map never had bidirectional, randomAccess, slicing, assignable"],
  '$.retro("ab")': [`string never had ${INDEXES}, assignable`],
  "$.from([1] as const)": ["readonly array never had assignable"],
  "$.iota(3)": ["iota never had assignable"],
  "$.repeat(1)": ["repeat never had length, bidirectional, assignable"],
  "fromAsync(pages)": [`generator never had ${ALL}, seekable`],
  "lines(stream)": [`stream never had ${ALL}, seekable`],
  'lines(file("a"))': [`lines never had ${INDEXES}`],
  'follow(file("a"))': [`follow never had ${ALL}, seekable`],
};

const nameOf = (call: string) => /(\w+)\(/.exec(call)![1];

const PINNED: Record<string, string[]> = Object.fromEntries([
  ...Object.entries(LOSSES).flatMap(([call, lost]) => {
    const asMethod = call.replace(/^(\w+)\((\w+|null! as .*>)(?:, |(?=\)))/, "$.from($2).$1(");
    return [`$.${call}`, asMethod].map((expression) => [expression, [`${nameOf(call)} lost ${lost}`]]);
  }),
  ...Object.entries(ASYNC_LOSSES).map(([call, lost]) => [
    call.startsWith("log.") ? call : `fromAsync(array).${call}`,
    [`${nameOf(call)} lost ${lost}`],
  ]),
  ...Object.entries(OTHERS),
]);

test("every adaptor is accounted for", () => {
  expect([...Object.keys(LOSSES).map(nameOf), ...KEEPERS].sort()).toEqual(Object.keys(MAKERS).sort());
  expect(Object.keys(ASYNC_LOSSES).filter((call) => !(nameOf(call) in fromAsync([])))).toEqual([]);
});

test.each(["typescript-5.9", "typescript", "typescript-7"])("%s prints each note uncut", (compiler) => {
  const expressions = Object.keys(PINNED);
  write("notes.ts", PREAMBLE + expressions.map((expression) => `${expression}.missing;\n`).join(""));
  const errors = compile(compiler, ["notes.ts"], { noEmit: true }).trim().split("\n");
  expect(
    errors.filter((error) => !/'missing' does not exist on type '\w*(Range|Pipeline)<[^.]*>'\.$/.test(error)),
  ).toEqual([]);
  const notes = errors.map((error) =>
    [...error.matchAll(/"([\w ]+ (?:lost|never had) [\w, ]+)"/g)].map(([, note]) => note).sort(),
  );
  expect(Object.fromEntries(notes.map((found, index) => [expressions[index], found]))).toEqual(PINNED);
});
