import { columns, evenParts, fields, runs, windows } from "../support/models.js";
import { catalog } from "./entry.js";

const rereads = "Each part of a forward source reads it again.";

export default catalog({
  sum: { call: ($, a) => $.sum(a), needs: "finite", numeric: true, model: (a) => a.reduce((s, x) => s + x, 0) },
  "sum with a seed": {
    call: ($, a) => $.sum(a, 10),
    needs: "finite",
    numeric: true,
    model: (a) => a.reduce((s, x) => s + x, 10),
    bad: [
      [($) => $.sum(["1"]), TypeError, '"1"'],
      [($) => $.sum([1n]), TypeError, "1n"],
    ],
  },
  refRange: { call: ($, a) => $.refRange(a), model: (a) => a, exempt: { lends: "That is its purpose." } },
  memoize: { call: ($, a) => $.memoize(a), model: (a) => a, exempt: { keepsOpen: "A later pass may need more." } },
  cache: { call: ($, a) => $.cache(a), model: (a) => a },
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
  group: { call: ($, a) => $.group(a), model: (a) => runs(a).map((run) => [run[0], run.length]) },
  cumulativeFold: {
    call: ($, a) => $.cumulativeFold(a, (total, x) => total + Number(x), 1),
    model: (a) => a.map((_, i) => a.slice(0, i + 1).reduce((total, x) => total + Number(x), 1)),
  },

  joiner: {
    call: ($, a) => $.joiner($.map(a, (x) => (x % 3 === 1 ? [] : [x, x]))),
    model: (a) => a.flatMap((x) => (x % 3 === 1 ? [] : [x, x])),
  },
  "joiner with a separator": {
    call: ($, a) =>
      $.joiner(
        $.map(a, (x) => (x % 3 === 1 ? [] : [x])),
        [8, 9],
      ),
    model: (a) => a.flatMap((x) => (x % 3 === 1 ? [8, 9] : [8, 9, x])).slice(2),
  },
  flatMap: {
    call: ($, a) => $.flatMap(a, (x) => (x % 3 === 1 ? [] : [x, 0])),
    model: (a) => a.flatMap((x) => (x % 3 === 1 ? [] : [x, 0])),
  },
  "flatMap to iterators": {
    call: ($, a) => $.flatMap(a, (x) => [x, 0].values()),
    model: (a) => a.flatMap((x) => [x, 0]),
    exempt: { unsure: "Its inner ranges are single passes." },
  },
  chunks: { call: ($, a) => $.chunks(a, 3), model: (a) => windows(a, 3, 3), sizes: [1], exempt: { rereads } },
  slide: { call: ($, a) => $.slide(a, 3, 2), model: (a) => windows(a, 3, 2), sizes: [1, 2], exempt: { rereads } },
  "slide without partial windows": {
    call: ($, a) => $.slide(a, 2, 3, { partial: false }),
    model: (a) => windows(a, 2, 3, false),
    exempt: { rereads },
  },
  evenChunks: {
    call: ($, a) => $.evenChunks(a, 3),
    needs: "forward length",
    model: (a) => evenParts(a, 3),
    sizes: [1],
    exempt: { rereads },
  },
  chunkBy: {
    call: ($, a) => $.chunkBy(a, (x, y) => x < y),
    model: (a) => runs(a, (x, y) => x < y),
    exempt: { rereads },
  },
  chunkOn: {
    call: ($, a) => $.chunkOn(a, (x) => x % 3 === 0),
    model: (a) => runs(a, (x, y) => (x % 3 === 0) === (y % 3 === 0)).map((run) => [run[0] % 3 === 0, run]),
    exempt: { rereads },
  },
  "splitter by predicate": {
    call: ($, a) => $.splitter(a, (x) => x % 3 === 0, { by: "predicate" }),
    model: (a) => fields(a, (i) => Number(a[i] % 3 === 0)),
    bad: [
      [($) => $.splitter([1], 1, { by: "word" }), TypeError, '"word"'],
      [($) => $.toArray($.splitter([1], [], { by: "subrange" })), RangeError, "empty"],
    ],
    exempt: { rereads },
  },
  transversal: {
    call: ($, a) =>
      $.transversal(
        $.map(a, (x) => (x % 3 === 1 ? [x] : [x, x])),
        1,
      ),
    model: (a) => a.filter((x) => x % 3 !== 1),
    counts: [1],
  },
  "transversal that is not jagged": {
    call: ($, a) =>
      $.transversal(
        $.map(a, (x) => [x, x]),
        1,
        { jagged: false },
      ),
    model: (a) => a,
    bad: [[($) => $.toArray($.transversal([[1, 2], [3]], 0, { jagged: false })), RangeError, "jagged"]],
  },
  frontTransversal: {
    call: ($, a) => $.frontTransversal($.map(a, (x) => (x % 3 === 1 ? [] : [x]))),
    model: (a) => a.filter((x) => x % 3 !== 1),
  },
  transposed: {
    call: ($, a) => $.transposed($.map(a, (x) => (x % 3 === 1 ? [x] : [x, x]))),
    needs: "finite",
    model: (a) => columns(a.map((x) => (x % 3 === 1 ? [x] : [x, x]))),
  },
});
