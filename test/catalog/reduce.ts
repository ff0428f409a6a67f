import { catalog, type Entry, fails } from "./entry.js";

const compares = { compares: "A comparator sees an element more than once." };
const least = (a: number[]) => (a.length ? Math.min(...a) : fails());
const greatest = (a: number[]) => (a.length ? Math.max(...a) : fails());
const counted = (a: number[], x: number) => [x, a.filter((y) => y === x).length];
const ordering = { needs: "finite", numeric: true, exempt: compares } satisfies Partial<Entry>;

export default catalog({
  toArray: { call: ($, a) => $.toArray(a), needs: "finite", model: (a) => a },
  asArray: { call: ($, a) => $.asArray(a)[1], needs: "randomAccess finite", model: (a) => a[1] },
  each: {
    call: ($, a) => {
      const seen: unknown[] = [];
      $.each(a, (x) => seen.push(x));
      return seen;
    },
    needs: "finite",
    model: (a) => a,
  },
  fold: {
    call: ($, a) => $.fold(a, (text, x) => `${text} ${x}`, ">"),
    needs: "finite",
    model: (a) => [">", ...a.map(String)].join(" "),
  },
  reduce: {
    call: ($, a) => $.reduce(a, (total, x) => total * 2 - x),
    needs: "finite",
    model: (a) => (a.length ? a.reduce((total, x) => total * 2 - x) : fails()),
  },

  sum: { call: ($, a) => $.sum(a), needs: "finite", numeric: true, model: (a) => a.reduce((s, x) => s + x, 0) },
  "sum with a seed": {
    call: ($, a) => $.sum(a, 10),
    needs: "finite",
    numeric: true,
    model: (a) => a.reduce((s, x) => s + x, 10),
    bad: [
      [($) => $.sum(["1"]), TypeError, '"1"'],
      [($) => $.sum([1n], 0), TypeError, "1n"],
    ],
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

  walkLength: { call: ($, a) => $.walkLength(a), needs: "finite", model: (a) => a.length },
  "walkLength with a limit": { call: ($, a) => $.walkLength(a, 3), model: (a) => Math.min(a.length, 3), counts: [1] },
  groupBy: {
    call: ($, a) => [...$.groupBy(a, (x) => x % 3 === 0)],
    needs: "finite",
    model: (a) => [...new Set(a.map((x) => x % 3 === 0))].map((key) => [key, a.filter((x) => (x % 3 === 0) === key)]),
  },
  countBy: {
    call: ($, a) => [...$.countBy(a)],
    needs: "finite",
    model: (a) => [...new Set(a)].map((x) => [x, a.filter((y) => [x].includes(y)).length]),
  },
  toSet: { call: ($, a) => [...$.toSet(a)], needs: "finite", model: (a) => [...new Set(a)] },
  toMap: {
    call: ($, a) => [...$.toMap($.enumerate(a))],
    needs: "finite",
    model: (a) => [...a.entries()],
    bad: [[($) => $.toMap([1]), TypeError, "pair"]],
  },
  toPartitioned: {
    call: ($, a) => $.toPartitioned(a, (x) => x > 4),
    needs: "finite",
    model: (a) => [a.filter((x) => x > 4), a.filter((x) => !(x > 4))],
  },
  maxBy: {
    call: ($, a) => $.maxBy(a, (x) => x >> 1),
    needs: "finite",
    numeric: true,
    model: (a) => a.sort((x, y) => (y >> 1) - (x >> 1))[0],
  },
  minBy: {
    call: ($, a) => $.minBy(a, (x) => x >> 1),
    needs: "finite",
    numeric: true,
    model: (a) => a.sort((x, y) => (x >> 1) - (y >> 1))[0],
  },
  largest: {
    call: ($, a) => $.largest(a, 2),
    needs: "finite",
    numeric: true,
    counts: [1],
    model: (a) => a.sort((x, y) => y - x).slice(0, 2),
  },
  smallest: {
    call: ($, a) => $.smallest(a, 2),
    needs: "finite",
    numeric: true,
    counts: [1],
    model: (a) => a.sort((x, y) => x - y).slice(0, 2),
  },
});
