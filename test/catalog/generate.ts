import { times } from "../support/models.js";
import { catalog, fails } from "./entry.js";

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
  cycle: {
    call: ($, a) => $.cycle(a),
    needs: "forward|infinite",
    model: (a) => (a.length ? times(200, (i) => a[i % a.length]) : fails()),
    endless: true,
    exempt: { eager: "It looks for an empty source." },
  },
});
