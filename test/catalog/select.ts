import { runs } from "../support/models.js";
import { catalog, fails } from "./entry.js";

export default catalog({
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
  filter: { call: ($, a) => $.filter(a, (x) => x % 3 !== 1), model: (a) => a.filter((x) => x % 3 !== 1) },

  stride: { call: ($, a) => $.stride(a, 3), model: (a) => a.filter((_, i) => i % 3 === 0), sizes: [1] },
  takeExactly: {
    call: ($, a) => $.takeExactly(a, 3),
    model: (a) => (a.length < 3 ? fails() : a.slice(0, 3)),
    counts: [1],
  },
  takeOne: {
    call: ($, a) => $.takeOne(a),
    model: (a) => a.slice(0, 1),
    exempt: { eager: "Random access needs to know whether a forward source is empty." },
  },
  takeNone: { call: ($, a) => $.takeNone(a), model: () => [] },
  tail: {
    call: ($, a) => $.tail(a, 2),
    needs: "forward|length finite",
    model: (a) => a.slice(-2),
    counts: [1],
  },
  indexed: {
    call: ($, a) => $.indexed(a, [2, 0, 1]),
    needs: "randomAccess",
    model: (a) => (a.length < 3 ? fails() : [a[2], a[0], a[1]]),
  },
  "indexed by any source": {
    call: ($, a) => $.indexed([9, 8, 7, 6, 5, 4, 3, 2, 1, 0], a),
    values: (numbers) => numbers.map((x) => Math.abs(x) % 10),
    model: (a) => a.map((i) => 9 - i),
    numeric: true,
  },

  until: {
    call: ($, a) => $.until(a, (x) => x > 6),
    model: (a) =>
      a.slice(
        0,
        [...a, 7].findIndex((x) => x > 6),
      ),
  },
  "until inclusive": {
    call: ($, a) => $.until(a, (x) => x > 6, { inclusive: true }),
    model: (a) => a.slice(0, [...a, 7].findIndex((x) => x > 6) + 1),
  },
  takeWhile: {
    call: ($, a) => $.takeWhile(a, (x) => !(x > 6)),
    model: (a) =>
      a.slice(
        0,
        [...a, 7].findIndex((x) => x > 6),
      ),
  },
  dropWhile: {
    call: ($, a) => $.dropWhile(a, (x) => x < 4),
    model: (a) => a.slice([...a, 4].findIndex((x) => !(x < 4))),
  },
  uniq: { call: ($, a) => $.uniq(a), model: (a) => runs(a).map((run) => run[0]) },
  "uniq by a test": {
    call: ($, a) => $.uniq(a, (x, y) => x < y),
    model: (a) => runs(a, (x, y) => x < y).map((run) => run[0]),
  },
  distinct: { call: ($, a) => $.distinct($.take(a, 20)), model: (a) => [...new Set(a.slice(0, 20))] },
  "distinct by a key": {
    call: ($, a) => $.distinct($.enumerate(a), ([i, x]) => (i < 6 ? `${x}` : i)),
    model: (a) => [...a.entries()].filter(([i, x]) => i >= 6 || a.map(String).indexOf(`${x}`) === i),
  },
  slice: { call: ($, a) => $.slice(a, 1, 4), model: (a) => a.slice(1, 4) },
  "slice to the end": { call: ($, a) => $.slice(a, 2), model: (a) => a.slice(2) },
  "slice short of the end": {
    call: ($, a) => $.slice($.take(a, 20), 1, -2),
    model: (a) => a.slice(0, 20).slice(1, -2),
    exempt: { remembers: "Without a length, it holds the elements that a negative bound spans." },
  },
  "slice from the end": {
    call: ($, a) => $.slice($.take(a, 20), -3, -1),
    model: (a) => a.slice(0, 20).slice(-3, -1),
    exempt: { remembers: "Without a length, it holds the elements that a negative bound spans." },
  },
});
