import { ascending } from "../support/models.js";
import { indexOfRun } from "../support/searching.js";
import { catalog } from "./entry.js";

const eager = "It searches at once, so that its result keeps length and random access.";
const again = {
  eager,
  readsAhead: eager,
  linear: eager,
};

const from = (a: unknown[], index: number) => (index < 0 ? [] : a.slice(index));
const upTo = (a: unknown[], test: (x: any) => boolean) => a.slice(0, a.map(test).lastIndexOf(true) + 1);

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
    exempt: { eager },
  },
  strip: {
    call: ($, a) => $.strip(a, 2),
    needs: "bidirectional",
    model: (a) =>
      from(
        upTo(a, (x) => x !== 2),
        a.findIndex((x) => x !== 2),
      ),
    exempt: { eager },
  },
  bisect: {
    call: ($, a) => $.bisect(a, (x) => x < 4)[1],
    needs: "randomAccess finite",
    values: ascending,
    numeric: true,
    model: (a) => a.filter((x) => x >= 4),
    bad: [
      [($) => $.bisect([1, 2, 3], (x) => x - 2), TypeError, "such as x < value"],
      [($) => $.bisect([1, 2, 3], (x) => x >= 2), TypeError, "the reverse"],
    ],
    exempt: { eager, compares: "A search probes in any order.", linear: "The search takes O(log n) reads." },
  },
  first: { call: ($, a) => $.first(a), model: (a) => a[0] },
  last: { call: ($, a) => $.last(a), needs: "finite", model: (a) => a.at(-1) },
});
