import { indexOfRun } from "../support/searching.js";
import { catalog, type Entry, fails } from "./entry.js";

const eager = "It searches at once, so that its result keeps length and random access.";
const again = {
  eager,
  rereads: "The result is the part of the source that was searched.",
  readsAhead: eager,
  linear: eager,
};
const bothEnds = { eager, rereads: "The last element that stays is tested from the back, then read from the front." };
const compares = { rereads: "A comparator sees an element more than once." };

const from = (a: unknown[], index: number) => (index < 0 ? [] : a.slice(index));
const shared = (a: unknown[], b: unknown[]) => a.filter((_, i) => indexOfRun(b, a.slice(0, i + 1)) === 0).length;
const upTo = (a: unknown[], test: (x: any) => boolean) => a.slice(0, a.map(test).lastIndexOf(true) + 1);
const least = (a: number[]) => (a.length ? Math.min(...a) : fails());
const greatest = (a: number[]) => (a.length ? Math.max(...a) : fails());
const counted = (a: number[], x: number) => [x, a.filter((y) => y === x).length];
const ordering = { needs: "finite", numeric: true, exempt: compares } satisfies Partial<Entry>;

function distance(a: unknown[], b: unknown[]): number {
  const table = [[0, ...b.map((_, j) => j + 1)]];
  a.forEach((x, i) => {
    const row = (table[i + 1] = [i + 1]);
    b.forEach((y, j) => row.push(Math.min(row[j] + 1, table[i][j + 1] + 1, table[i][j] + Number(!Object.is(x, y)))));
  });
  return table[a.length][b.length];
}

function split(a: unknown[], needle: unknown[]): unknown[][] {
  const at = indexOfRun(a, needle);
  return at < 0 ? [a, [], []] : [a.slice(0, at), needle, a.slice(at + needle.length)];
}

export default catalog({
  find: { call: ($, a) => $.find(a, (x) => x > 3), model: (a) => a.find((x) => x > 3) },
  any: { call: ($, a) => $.any(a, (x) => x > 3), model: (a) => a.some((x) => x > 3) },
  all: { call: ($, a) => $.all(a, (x) => x < 4), model: (a) => a.every((x) => x < 4) },
  canFind: { call: ($, a) => $.canFind(a, 4), model: (a) => a.includes(4) },
  "canFind a subrange": {
    call: ($, a) => $.canFind(a, [4], { by: "subrange" }),
    model: (a) => a.includes(4),
  },
  countUntil: {
    call: ($, a) => $.countUntil(a, (x) => x > 3, { by: "predicate" }),
    model: (a) => a.findIndex((x) => x > 3),
  },
  count: {
    call: ($, a) => $.count(a, (x) => x > 3, { by: "predicate" }),
    needs: "finite",
    model: (a) => a.filter((x) => x > 3).length,
  },
  "count of all": { call: ($, a) => $.count(a), needs: "finite", model: (a) => a.length },

  startsWith: { call: ($, a) => $.startsWith(a, [3], (x, y) => x === y), model: (a) => a[0] === 3 },
  endsWith: {
    call: ($, a) => $.endsWith(a, [2], (x, y) => x > y),
    needs: "bidirectional",
    model: (a) => a.at(-1) > 2,
  },
  skipOver: {
    call: ($, a) => $.skipOver(a, [4], (x, y) => x < y),
    needs: "forward cursor",
    model: (a) => a[0] < 4,
    after: (a) => [a.slice(a[0] < 4 ? 1 : 0)],
  },
  commonPrefix: {
    call: ($, a) => $.commonPrefix(a, [9, 9, 4], (x, y) => x < y),
    needs: "forward",
    model: (a) =>
      a.slice(
        0,
        [9, 9, 4, NaN].findIndex((y, i) => !(a[i] < y)),
      ),
    exempt: again,
  },

  findSplit: { call: ($, a) => $.findSplit(a, [4]), needs: "forward", model: (a) => split(a, [4]), exempt: again },
  findSplitBefore: {
    call: ($, a) => $.findSplitBefore(a, [4])[0],
    needs: "forward",
    model: (a) => split(a, [4])[0],
    exempt: again,
  },
  findSplitAfter: {
    call: ($, a) => $.findSplitAfter(a, [4])[1],
    needs: "forward",
    model: (a) => a.slice(a.indexOf(4) + 1),
    exempt: again,
  },
  findAdjacent: {
    call: ($, a) => $.findAdjacent(a, (x, y) => x < y),
    needs: "forward",
    model: (a) =>
      from(
        a,
        a.findIndex((x, i) => x < a[i + 1]),
      ),
    exempt: again,
  },
  findAmong: {
    call: ($, a) => $.findAmong(a, [4, 7]),
    model: (a) =>
      from(
        a,
        a.findIndex((x) => x === 4 || x === 7),
      ),
    exempt: { eager, linear: eager },
  },
  stripLeft: {
    call: ($, a) => $.stripLeft(a, 0),
    model: (a) =>
      from(
        a,
        a.findIndex((x) => x !== 0),
      ),
    exempt: { eager },
  },
  stripRight: {
    call: ($, a) => $.stripRight(a, 2),
    needs: "bidirectional",
    model: (a) => upTo(a, (x) => x !== 2),
    exempt: bothEnds,
  },
  strip: {
    call: ($, a) => $.strip(a, 2),
    needs: "bidirectional",
    model: (a) =>
      from(
        upTo(a, (x) => x !== 2),
        a.findIndex((x) => x !== 2),
      ),
    exempt: bothEnds,
  },

  minElement: { ...ordering, call: ($, a) => $.minElement(a, (x, y) => x - y), model: least },
  maxElement: { ...ordering, call: ($, a) => $.maxElement(a), model: greatest },
  minIndex: { ...ordering, call: ($, a) => $.minIndex(a), model: (a) => a.indexOf(Math.min(...a)) },
  maxIndex: { ...ordering, call: ($, a) => $.maxIndex(a, (x, y) => x - y), model: (a) => a.indexOf(Math.max(...a)) },
  minCount: { ...ordering, call: ($, a) => $.minCount(a), model: (a) => counted(a, least(a)) },
  maxCount: { ...ordering, call: ($, a) => $.maxCount(a), model: (a) => counted(a, greatest(a)) },
  extrema: { ...ordering, call: ($, a) => $.extrema(a, (x, y) => x - y), model: (a) => [least(a), greatest(a)] },
  mean: {
    call: ($, a) => $.mean(a),
    needs: "finite",
    numeric: true,
    model: (a) => a.reduce((total, x) => total + x, 0) / a.length,
  },

  equal: {
    call: ($, a) => $.equal(a, [3], (x, y) => x === y),
    model: (a) => a.length === 1 && a[0] === 3,
  },
  isSameLength: { call: ($, a, b) => $.isSameLength(a, b), model: (a, b) => a.length === b.length },
  cmp: {
    call: ($, a) => $.cmp(a, [0, 1], (x, y) => x - y),
    numeric: true,
    model: (a) => Math.sign((a[0] ?? -1) || (a[1] ?? 0) - 1 || a.length - 2),
  },
  mismatch: {
    call: ($, a) => $.mismatch(a, [0, 1], (x, y) => x === y)[0],
    model: (a) => a.slice(shared(a, [0, 1])),
    exempt: { eager },
  },
  isPermutation: {
    call: ($, a, b) => $.isPermutation(a, b),
    needs: "finite",
    model: (a, b) => String(a.map(String).sort()) === String(b.map(String).sort()),
  },
  levenshteinDistance: {
    call: ($, a, b) => $.levenshteinDistance(a, b, (x, y) => Object.is(x, y)),
    needs: "finite",
    model: distance,
    exempt: compares,
  },
  substitute: {
    call: ($, a) => $.substitute(a, (x) => x > 3, 0, { by: "predicate" }),
    model: (a) => a.map((x) => (x > 3 ? 0 : x)),
  },
  "substitute a subrange": {
    call: ($, a) => $.substitute(a, [1, 2], [7, 8, 9], { by: "subrange" }),
    model: (a) => a.flatMap((x, i) => (x === 1 && a[i + 1] === 2 ? [7, 8] : x === 2 && a[i - 1] === 1 ? [9] : [x])),
    bad: [[($, a) => $.substitute(a, [], [], { by: "subrange" }), RangeError, "empty"]],
  },

  text: { call: ($, a) => $.text(a, ","), needs: "finite", model: (a) => a.join() },
  byCodeUnit: { call: ($) => $.byCodeUnit("a😀b"), model: () => "a😀b".split("") },
  byGrapheme: { call: ($) => $.byGrapheme("a🇫🇷e\u0301"), model: () => ["a", "🇫🇷", "e\u0301"] },
  encodeUtf8: {
    call: ($, a) => $.encodeUtf8($.map(a, (x) => (x % 2 ? "é" : "a"))),
    model: (a) => [...new TextEncoder().encode(a.map((x) => (x % 2 ? "é" : "a")).join(""))],
  },
  decodeUtf8: {
    call: ($, a) => $.decodeUtf8($.map(a, (x) => (x % 2 ? 0xa9 : 0xc3))),
    model: (a) => [...new TextDecoder().decode(Uint8Array.from(a, (x) => (x % 2 ? 0xa9 : 0xc3)))],
  },
});
