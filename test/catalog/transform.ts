import { times } from "../support/models.js";
import { catalog } from "./entry.js";

export default catalog({
  retro: { call: ($, a) => $.retro(a), needs: "bidirectional", model: (a) => a.reverse() },

  map: { call: ($, a) => $.map(a, (x) => Number(x) * 2 + 1), model: (a) => a.map((x) => Number(x) * 2 + 1) },
  "map to itself": { call: ($, a) => $.map(a, (x) => x), model: (a) => a },

  enumerate: { call: ($, a) => $.enumerate(a, 1), model: (a) => a.map((x, i) => [i + 1, x]) },
  radial: {
    call: ($, a) => $.radial(a),
    needs: "randomAccess finite",
    model: (a) => {
      const distance = (i: number) => Math.abs(i - ((a.length - 1) >> 1) - 0.25);
      return [...a.keys()].sort((i, j) => distance(i) - distance(j)).map((i) => a[i]);
    },
  },
  padLeft: {
    call: ($, a) => $.padLeft(a, -1, 5),
    needs: "forward|length",
    model: (a) => [...times(5 - a.length, () => -1), ...a],
    counts: [2],
    exempt: { readsAhead: "The padding depends on the count." },
  },
  padRight: {
    call: ($, a) => $.padRight(a, -1, 5),
    model: (a) => [...a, ...times(5 - a.length, () => -1)],
    counts: [2],
  },
  bitwise: {
    call: ($, a) => $.bitwise(a, 3),
    model: (a) => a.flatMap((x) => [1, 2, 4].map((mask) => (x & mask) > 0)),
    numeric: true,
    sizes: [1],
  },

  cache: { call: ($, a) => $.cache(a), model: (a) => a, exempt: { remembers: "That is its purpose." } },
  cumulativeFold: {
    call: ($, a) => $.cumulativeFold(a, (total, x) => total + Number(x), 1),
    model: (a) => a.map((_, i) => a.slice(0, i + 1).reduce((total, x) => total + Number(x), 1)),
    exempt: { remembers: "The total so far is kept." },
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

  tee: { call: ($, a) => $.tee(a, (x) => x), model: (a) => a },
  intersperse: { call: ($, a) => $.intersperse(a, 7), model: (a) => a.flatMap((x) => [7, x]).slice(1) },
});
