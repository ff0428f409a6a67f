import { ascending } from "../support/models.js";
import { catalog } from "./entry.js";

const byRemainder = (numbers: number[]) => [...numbers].sort((x, y) => (x % 3) - (y % 3));

const COMPARES = "A comparator sees an element more than once.";
const IN_PLACE = { eager: "It works in place.", compares: COMPARES };
const STORE = "randomAccess assignable finite";

const sortedInput = { values: ascending, numeric: true } as const;
const search = {
  ...sortedInput,
  exempt: {
    eager: "With indexes it searches at once.",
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
    growth: "n log n",
    numeric: true,
    exempt: IN_PLACE,
  },
  "sort in the default order": {
    call: ($, a) => $.sort(a),
    needs: STORE,
    model: ascending,
    after: (a) => [ascending(a)],
    growth: "n log n",
    numeric: true,
    exempt: IN_PLACE,
  },
  sortBy: {
    call: ($, a) => $.sortBy(a, (x) => x % 3),
    needs: STORE,
    model: byRemainder,
    after: (a) => [byRemainder(a)],
    growth: "n log n",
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
    growth: "n log n",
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
  toSorted: {
    growth: "n log n",
    call: ($, a) => $.toSorted(a),
    copies: true,
    needs: "finite",
    numeric: true,
    model: (a) => a.sort((x, y) => x - y),
    exempt: { eager: "It sorts at once.", readsAhead: "The least may come last." },
  },
  ascending: {
    call: ($) =>
      $.ascending(
        (x) => Number(x) % 3,
        (x, y) => Number(y) - Number(x),
      )(1, 4),
    model: () => 3,
  },
  descending: { call: ($) => $.descending((x) => Number(x) % 3)(1, 5), model: () => 1 },
});
