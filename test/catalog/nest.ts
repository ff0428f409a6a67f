import { columns, evenParts, fields, runs, windows } from "../support/models.js";
import { catalog } from "./entry.js";

export default catalog({
  group: { call: ($, a) => $.group(a), model: (a) => runs(a).map((run) => [run[0], run.length]) },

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
  chunks: { call: ($, a) => $.chunks(a, 3), model: (a) => windows(a, 3, 3), sizes: [1] },
  slide: { call: ($, a) => $.slide(a, 3, 2), model: (a) => windows(a, 3, 2), sizes: [1, 2] },
  "slide without partial windows": {
    call: ($, a) => $.slide(a, 2, 3, { partial: false }),
    model: (a) => windows(a, 2, 3, false),
  },
  evenChunks: {
    call: ($, a) => $.evenChunks(a, 3),
    needs: "forward length",
    model: (a) => evenParts(a, 3),
    sizes: [1],
  },
  chunkBy: {
    call: ($, a) => $.chunkBy(a, (x, y) => x < y),
    model: (a) => runs(a, (x, y) => x < y),
  },
  chunkOn: {
    call: ($, a) => $.chunkOn(a, (x) => x % 3 === 0),
    model: (a) => runs(a, (x, y) => (x % 3 === 0) === (y % 3 === 0)).map((run) => [run[0] % 3 === 0, run]),
  },
  "splitter by predicate": {
    call: ($, a) => $.splitter(a, (x) => x % 3 === 0, { by: "predicate" }),
    model: (a) => fields(a, (i) => Number(a[i] % 3 === 0)),
    bad: [
      [($) => $.splitter([1], 1, { by: "word" }), TypeError, '"word"'],
      [($) => $.toArray($.splitter([1], [], { by: "subrange" })), RangeError, "empty"],
    ],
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
  pairwise: { call: ($, a) => $.pairwise(a), model: (a) => a.slice(1).map((x, i) => [a[i], x]) },
});
