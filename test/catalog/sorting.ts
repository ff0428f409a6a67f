import { catalog, fails } from "./entry.js";

const ascending = (numbers: number[]) => [...numbers].sort((x, y) => x - y);
const byRemainder = (numbers: number[]) => [...numbers].sort((x, y) => (x % 3) - (y % 3));
const even = (x: number) => x % 2 === 0;
const odd = (x: number) => !even(x);

/** The elements of `a` that are left when each element of `b` cancels one. */
function without(a: number[], b: number[]): number[] {
  const left = [...a];
  for (const x of b) if (left.includes(x)) left.splice(left.indexOf(x), 1);
  return left;
}

/** The orders of the first `size` elements, by the recursive form of the algorithm. It changes `a`. */
function heap(a: unknown[], size = a.length): unknown[][] {
  if (size < 2) return [[...a]];
  return Array.from({ length: size }, (_, round) => {
    const orders = heap(a, size - 1);
    const other = size % 2 ? 0 : round;
    if (round < size - 1) [a[other], a[size - 1]] = [a[size - 1], a[other]];
    return orders;
  }).flat();
}

/** The order after `a`, or `undefined` if it is the last. */
function successor(a: number[]): number[] | undefined {
  for (let i = a.length - 2; i >= 0; i--) {
    const rest = ascending(a.slice(i));
    const next = rest.findIndex((x) => x > a[i]);
    if (next >= 0) return [...a.slice(0, i), ...rest.splice(next, 1), ...rest];
  }
  return undefined;
}

const COMPARES = "A comparator sees an element more than once.";
const IN_PLACE = { eager: "It works in place.", rereads: COMPARES };
const STORE = "randomAccess assignable finite";

const sortedInput = { values: ascending, numeric: true } as const;
const search = {
  ...sortedInput,
  exempt: {
    eager: "With indexes it searches at once.",
    rereads: "A search probes elements that are read again later.",
    linear: "The search takes O(log n) reads.",
  },
};

export default catalog({
  assumeSorted: { call: ($, a) => $.assumeSorted(a), model: (a) => a, ...sortedInput },
  "assumeSorted and release": { call: ($, a) => $.assumeSorted(a).release(), model: (a) => a, ...sortedInput },
  "assumeSorted and lowerBound": {
    call: ($, a) => $.assumeSorted(a).lowerBound(4),
    model: (a) => a.filter((x) => x < 4),
    ...search,
  },
  "assumeSorted and upperBound": {
    call: ($, a) => $.assumeSorted(a).upperBound(4),
    model: (a) => a.filter((x) => x > 4),
    ...search,
  },
  "assumeSorted and equalRange": {
    // Without indexes it is two adaptors deep, and the depth suite counts one for each export that is called.
    call: ($, a) => $.assumeSorted($.range(a)).equalRange(4),
    model: (a) => a.filter((x) => x === 4),
    ...search,
  },
  "assumeSorted and contains": {
    call: ($, a) => $.assumeSorted(a).contains(4),
    model: (a) => a.includes(4),
    ...search,
  },

  sort: {
    call: ($, a) => $.sort(a, (x, y) => (x % 3) - (y % 3)),
    needs: STORE,
    model: byRemainder,
    after: (a) => [byRemainder(a)],
    numeric: true,
    exempt: IN_PLACE,
  },
  "sort in the default order": {
    call: ($, a) => $.sort(a),
    needs: STORE,
    model: ascending,
    after: (a) => [ascending(a)],
    numeric: true,
    exempt: IN_PLACE,
  },
  sortBy: {
    call: ($, a) => $.sortBy(a, (x) => x % 3),
    needs: STORE,
    model: byRemainder,
    after: (a) => [byRemainder(a)],
    numeric: true,
  },
  isSorted: {
    call: ($, a) => $.isSorted(a, (x, y) => x - y),
    needs: "finite",
    model: (a) => a.every((x, i) => !i || a[i - 1] <= x),
    numeric: true,
  },
  makeIndex: {
    call: ($, a) => $.makeIndex(a),
    needs: "finite",
    model: (a) => [...a.keys()].sort((i, j) => a[i] - a[j]),
    numeric: true,
  },
  partition: {
    call: ($, a) => $.partition(a, (x) => x % 2 === 0),
    needs: "forward assignable finite",
    model: (a) => a.filter(odd),
    after: (a) => [[...a.filter(even), ...a.filter(odd)]],
  },
  partition3: {
    call: ($, a) => $.partition3(a, 4),
    needs: STORE,
    model: (a) => [a.filter((x) => x < 4), a.filter((x) => x === 4), a.filter((x) => x > 4)],
    after: (a) => [a.sort((x, y) => Math.sign(x - 4) - Math.sign(y - 4))],
    numeric: true,
  },
  // The order of the rest is not specified, so these two get elements that leave no choice.
  partialSort: {
    call: ($, a) => $.partialSort(a, 2),
    needs: STORE,
    values: (numbers) => numbers.slice(0, 3),
    model: (a) => ascending(a).slice(0, 2),
    after: (a) => [ascending(a)],
    counts: [1],
    numeric: true,
  },
  topN: {
    call: ($, a) => $.topN(a, 1),
    needs: STORE,
    values: (numbers) => numbers.slice(0, 3),
    model: (a) => ascending(a).slice(0, 1),
    after: (a) => [ascending(a)],
    counts: [1],
    numeric: true,
  },
  nextPermutation: {
    call: ($, a) => $.nextPermutation(a),
    needs: "bidirectional assignable finite",
    model: (a) => !!successor(a),
    after: (a) => [successor(a) ?? ascending(a)],
    numeric: true,
  },
  randomShuffle: {
    call: ($, a) => $.randomShuffle(a, () => 0),
    needs: STORE,
    model: (a) => [...a.slice(1), ...a.slice(0, 1)],
    after: (a) => [[...a.slice(1), ...a.slice(0, 1)]],
  },

  merge: {
    call: ($, a, b) => $.merge($.assumeSorted(a), $.assumeSorted(b)),
    model: (a, b) => ascending([...a, ...b]),
    ...sortedInput,
  },
  // The type of these two never says "infinite", so the law checker could not tell where an endless result is cut.
  multiwayMerge: {
    call: ($, a, b) =>
      $.multiwayMerge([$.assumeSorted($.take(a, 6)), $.assumeSorted([2, 5]), $.assumeSorted($.take(b, 6))]),
    model: (a, b) => ascending([...a.slice(0, 6), 2, 5, ...b.slice(0, 6)]),
    ...sortedInput,
  },
  multiwayUnion: {
    call: ($, a, b) => $.multiwayUnion([$.assumeSorted($.take(a, 6)), $.assumeSorted($.take(b, 6))]),
    model: (a, b) => ascending([...new Set([...a.slice(0, 6), ...b.slice(0, 6)])]),
    ...sortedInput,
  },
  setIntersection: {
    call: ($, a, b) => $.setIntersection($.assumeSorted(a), $.assumeSorted(b)),
    model: (a, b) => without(a, without(a, b)),
    ...sortedInput,
  },
  setDifference: {
    call: ($, a, b) => $.setDifference($.assumeSorted(a), $.assumeSorted(b)),
    model: without,
    ...sortedInput,
  },
  setSymmetricDifference: {
    call: ($, a, b) => $.setSymmetricDifference($.assumeSorted(a), $.assumeSorted(b)),
    model: (a, b) => ascending([...without(a, b), ...without(b, a)]),
    ...sortedInput,
  },
  cartesianProduct: {
    call: ($, a) => $.cartesianProduct(a, [7, 8]),
    model: (a) => a.flatMap((x) => [7, 8].map((y) => [x, y])),
    exempt: { rereads: "With indexes, each tuple reads its own elements." },
  },
  permutations: {
    call: ($, a) => $.permutations($.take(a, 4)),
    needs: "forward",
    model: (a) => heap(a.slice(0, 4)),
  },
  "permutations of a whole source": {
    call: ($, a) => $.toArray($.permutations(a)),
    needs: "forward finite",
    values: (numbers) => numbers.slice(0, 4),
    model: (a) => heap(a),
  },

  copy: {
    call: ($, a, b) => $.copy(a, b),
    needs: ["finite", "assignable"],
    model: (a, b) => (a.length > b.length ? fails() : b.slice(a.length)),
    after: (a, b) => [a, [...a, ...b.slice(a.length)]],
  },
  fill: { call: ($, a) => $.fill(a, 7), needs: "assignable finite", model: () => undefined, after: (a) => [a.fill(7)] },
  reverse: {
    call: ($, a) => $.reverse(a),
    needs: "bidirectional assignable finite",
    model: (a) => a.reverse(),
    after: (a) => [a.reverse()],
  },
  swapAt: {
    call: ($, a) => $.swapAt(a, 0, 2),
    needs: "randomAccess assignable",
    model: (a) => (a.length < 3 ? fails() : undefined),
    after: (a) => [[a[2], a[1], a[0], ...a.slice(3)]],
    counts: [1, 2],
  },
  swapRanges: {
    call: ($, a, b) => $.swapRanges(a, b),
    needs: ["assignable finite", "assignable"],
    model: (a, b) => [a.slice(b.length), b.slice(a.length)],
    after: (a, b) => [a.map((x, i) => (i < b.length ? b[i] : x)), b.map((y, i) => (i < a.length ? a[i] : y))],
  },
  bringToFront: {
    call: ($, a, b) => $.bringToFront(a, b),
    needs: "forward assignable finite",
    model: (_, b) => b.length,
    after: (a, b) => [[...b, ...a].slice(0, a.length), [...b, ...a].slice(a.length)],
  },
  remove: {
    call: ($, a) => $.remove(a, (x) => x % 2 === 0),
    needs: "bidirectional assignable finite",
    model: (a) => a.filter(odd),
    after: (a) => [[...a.filter(odd), ...a.filter(even)]],
  },
});
