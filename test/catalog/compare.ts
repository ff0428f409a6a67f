import { indexOfRun } from "../support/searching.js";
import { catalog } from "./entry.js";

const eager = "It searches at once, so that its result keeps length and random access.";
const compares = { compares: "A comparator sees an element more than once." };
const shared = (a: unknown[], b: unknown[]) => a.filter((_, i) => indexOfRun(b, a.slice(0, i + 1)) === 0).length;

function distance(a: unknown[], b: unknown[]): number {
  const table = [[0, ...b.map((_, j) => j + 1)]];
  a.forEach((x, i) => {
    const row = (table[i + 1] = [i + 1]);
    b.forEach((y, j) => row.push(Math.min(row[j] + 1, table[i][j + 1] + 1, table[i][j] + Number(!Object.is(x, y)))));
  });
  return table[a.length][b.length];
}

export default catalog({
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
    growth: "n^2",
    exempt: compares,
  },
});
