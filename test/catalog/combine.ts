import { times } from "../support/models.js";
import { catalog, fails } from "./entry.js";

const pairs = (a: unknown[], b: unknown[], count: number) => times(count, (i) => [a[i], b[i]]);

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

export default catalog({
  chain: { call: ($, a, b) => $.chain(a, b), model: (a, b) => [...a, ...b] },
  "chain between arrays": { call: ($, a) => $.chain([7], a, [8, 9]), model: (a) => [7, ...a, 8, 9] },

  zip: { call: ($, a, b) => $.zip(a, b), model: (a, b) => pairs(a, b, Math.min(a.length, b.length)) },
  zipLongest: { call: ($, a, b) => $.zipLongest(a, b), model: (a, b) => pairs(a, b, Math.max(a.length, b.length)) },
  zipStrict: {
    call: ($, a, b) => $.zipStrict(a, b),
    model: (a, b) => (a.length === b.length ? pairs(a, b, a.length) : fails()),
  },
  lockstep: {
    call: ($, a, b) => {
      const seen: unknown[] = [];
      $.lockstep([a, b, [0, 0, 0, 0, 0]], (x, y, _, i) => seen.push([x, y, i]));
      return seen;
    },
    model: (a, b) => times(Math.min(a.length, b.length, 5), (i) => [a[i], b[i], i]),
    bad: [[($) => $.lockstep([$.repeat(1), $.repeat(2)], () => {}), RangeError, "infinite"]],
  },
  roundRobin: {
    call: ($, a, b) => $.roundRobin(a, b),
    model: (a, b) => times(a.length + b.length, (i) => [...a.slice(i, i + 1), ...b.slice(i, i + 1)]).flat(),
  },
  choose: { call: ($, a, b) => $.choose(false, a, b), model: (_, b) => b },
  chooseAmong: { call: ($, a, b) => $.chooseAmong(0, a, b), model: (a) => a, counts: [0] },

  cartesianProduct: {
    call: ($, a) => $.cartesianProduct(a, [7, 8]),
    model: (a) => a.flatMap((x) => [7, 8].map((y) => [x, y])),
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
  combinations: {
    call: ($, a) => $.combinations($.take(a, 5), 2),
    counts: [1],
    model: (a) => a.slice(0, 5).flatMap((x, i) => a.slice(i + 1, 5).map((y) => [x, y])),
    exempt: { readsAhead: "It gathers the elements first." },
  },
  "combinations of a whole source": {
    call: ($, a) => $.toArray($.combinations(a, 1)),
    needs: "finite",
    model: (a) => a.map((x) => [x]),
  },
});
