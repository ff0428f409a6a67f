import { catalog, fails } from "./entry.js";

const times = <T>(count: number, element: (index: number) => T): T[] =>
  Array.from({ length: Math.max(0, count) }, (_, index) => element(index));
const pairs = (a: unknown[], b: unknown[], count: number) => times(count, (i) => [a[i], b[i]]);

export default catalog({
  iota: {
    call: ($) => $.iota(2, 11, 3),
    model: () => [2, 5, 8],
    bad: [
      [($) => $.iota(0, 1, 0), RangeError, "0"],
      [($) => $.iota(NaN), RangeError, "NaN"],
      [($) => $.iota(0, 2n), TypeError, "2n"],
    ],
  },
  "iota of bigints": { call: ($) => $.iota(3n, 0n, -1n), model: () => [3n, 2n, 1n] },
  inclusiveRange: {
    call: ($) => $.inclusiveRange(1, 4),
    model: () => [1, 2, 3, 4],
    bad: [[($) => $.inclusiveRange(2, 1), RangeError, "2 and 1"]],
  },
  only: { call: ($) => $.only(4, 5, 6), model: () => [4, 5, 6] },
  repeat: { call: ($) => $.repeat(7, 3), model: () => [7, 7, 7], counts: [1] },
  "repeat for ever": { call: ($) => $.repeat(7), model: () => times(12, () => 7), endless: true },
  generate: { call: ($) => $.generate(() => 7), model: () => times(12, () => 7), endless: true },
  sequence: { call: ($) => $.sequence((n) => n * n), model: () => times(12, (n) => n * n), endless: true },
  recurrence: {
    call: ($) => $.recurrence([1, 1], (x, y) => x + y),
    model: () => [1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144],
    endless: true,
  },

  restrict: {
    call: ($, a) => $.restrict(a, "forward", "length", "slicing", "infinite"),
    model: (a) => a,
    bad: [[($, a) => $.restrict(a, "sideways"), TypeError, "sideways"]],
  },
  "restrict to nothing": { call: ($, a) => $.restrict(a), model: (a) => a },
  stride: { call: ($, a) => $.stride(a, 3), model: (a) => a.filter((_, i) => i % 3 === 0), sizes: [1] },
  enumerate: { call: ($, a) => $.enumerate(a, 1), model: (a) => a.map((x, i) => [i + 1, x]) },
  cycle: {
    call: ($, a) => $.cycle(a),
    needs: "forward|infinite",
    model: (a) => (a.length ? times(200, (i) => a[i % a.length]) : fails()),
    endless: true,
    exempt: { eager: "It looks for an empty source.", rereads: "Each lap reads the source again." },
  },
  radial: {
    call: ($, a) => $.radial(a),
    needs: "randomAccess finite",
    model: (a) => {
      const distance = (i: number) => Math.abs(i - ((a.length - 1) >> 1) - 0.25);
      return [...a.keys()].sort((i, j) => distance(i) - distance(j)).map((i) => a[i]);
    },
  },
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
    exempt: { rereads: "A source without length is counted first." },
  },
  padLeft: {
    call: ($, a) => $.padLeft(a, -1, 5),
    needs: "forward|length",
    model: (a) => [...times(5 - a.length, () => -1), ...a],
    counts: [2],
    exempt: { rereads: "A source without length is counted first.", readsAhead: "The padding depends on the count." },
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
});
