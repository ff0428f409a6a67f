import { catalog, fails } from "./entry.js";

export default catalog({
  range: { call: ($, a) => $.range(a), model: (a) => a },
  retro: { call: ($, a) => $.retro(a), needs: "bidirectional", model: (a) => a.reverse() },
  chain: { call: ($, a, b) => $.chain(a, b), model: (a, b) => [...a, ...b] },
  "chain between arrays": { call: ($, a) => $.chain([7], a, [8, 9]), model: (a) => [7, ...a, 8, 9] },
  take: { call: ($, a) => $.take(a, 3), model: (a) => a.slice(0, 3), counts: [1] },
  "take of none": { call: ($, a) => $.take(a, 0), model: () => [] },
  drop: { call: ($, a) => $.drop(a, 2), model: (a) => a.slice(2), counts: [1] },
  dropExactly: {
    call: ($, a) => $.dropExactly(a, 2),
    model: (a) => (a.length < 2 ? fails() : a.slice(2)),
    counts: [1],
  },
  dropOne: { call: ($, a) => $.dropOne(a), model: (a) => (a.length ? a.slice(1) : fails()) },
  dropBack: { call: ($, a) => $.dropBack(a, 2), needs: "bidirectional", model: (a) => a.slice(0, -2), counts: [1] },
  dropBackExactly: {
    call: ($, a) => $.dropBackExactly(a, 2),
    needs: "bidirectional",
    model: (a) => (a.length < 2 ? fails() : a.slice(0, -2)),
    counts: [1],
  },
  dropBackOne: {
    call: ($, a) => $.dropBackOne(a),
    needs: "bidirectional",
    model: (a) => (a.length ? a.slice(0, -1) : fails()),
  },

  map: { call: ($, a) => $.map(a, (x) => Number(x) * 2 + 1), model: (a) => a.map((x) => Number(x) * 2 + 1) },
  "map to itself": { call: ($, a) => $.map(a, (x) => x), model: (a) => a },
  filter: { call: ($, a) => $.filter(a, (x) => x % 3 !== 1), model: (a) => a.filter((x) => x % 3 !== 1) },

  toArray: { call: ($, a) => $.toArray(a), needs: "finite", model: (a) => a },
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

  capabilitiesOf: { call: ($, a) => $.capabilitiesOf(a), exempt: { inspects: "It reports what a source can do." } },
});
