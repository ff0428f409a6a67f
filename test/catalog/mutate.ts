import { ascending } from "../support/models.js";
import { catalog, fails } from "./entry.js";

const even = (x: number) => x % 2 === 0;
const odd = (x: number) => !even(x);

/** The order after `a`, or `undefined` if it is the last. */
function successor(a: number[]): number[] | undefined {
  for (let i = a.length - 2; i >= 0; i--) {
    const rest = ascending(a.slice(i));
    const next = rest.findIndex((x) => x > a[i]);
    if (next >= 0) return [...a.slice(0, i), ...rest.splice(next, 1), ...rest];
  }
  return undefined;
}
const STORE = "randomAccess assignable finite";

export default catalog({
  partition: {
    call: ($, a) => $.partition(a, (x) => x % 2 === 0),
    needs: "forward assignable finite",
    model: (a) => a.filter(odd),
    after: (a) => [[...a.filter(even), ...a.filter(odd)]],
  },
  partition3: {
    call: ($, a) => $.partition3(a, 4),
    needs: STORE,
    model: (a) => [a.filter((x) => x < 4), a.filter((x) => x === 4), a.filter((x) => x > 4)],
    after: (a) => [a.sort((x, y) => Math.sign(x - 4) - Math.sign(y - 4))],
    numeric: true,
  },
  nextPermutation: {
    call: ($, a) => $.nextPermutation(a),
    needs: "bidirectional assignable finite",
    model: (a) => !!successor(a),
    after: (a) => [successor(a) ?? ascending(a)],
    numeric: true,
  },
  randomShuffle: {
    call: ($, a) => $.randomShuffle(a, () => 0),
    needs: STORE,
    model: (a) => [...a.slice(1), ...a.slice(0, 1)],
    after: (a) => [[...a.slice(1), ...a.slice(0, 1)]],
  },

  copy: {
    call: ($, a, b) => $.copy(a, b),
    needs: ["finite", "assignable"],
    model: (a, b) => (a.length > b.length ? fails() : b.slice(a.length)),
    after: (a, b) => [a, [...a, ...b.slice(a.length)]],
  },
  fill: { call: ($, a) => $.fill(a, 7), needs: "assignable finite", model: () => undefined, after: (a) => [a.fill(7)] },
  reverse: {
    call: ($, a) => $.reverse(a),
    needs: "bidirectional assignable finite",
    model: (a) => a.reverse(),
    after: (a) => [a.reverse()],
  },
  swapAt: {
    call: ($, a) => $.swapAt(a, 0, 2),
    needs: "randomAccess assignable",
    model: (a) => (a.length < 3 ? fails() : undefined),
    after: (a) => [[a[2], a[1], a[0], ...a.slice(3)]],
    counts: [1, 2],
  },
  swapRanges: {
    call: ($, a, b) => $.swapRanges(a, b),
    needs: ["assignable finite", "assignable"],
    model: (a, b) => [a.slice(b.length), b.slice(a.length)],
    after: (a, b) => [a.map((x, i) => (i < b.length ? b[i] : x)), b.map((y, i) => (i < a.length ? a[i] : y))],
  },
  bringToFront: {
    call: ($, a, b) => $.bringToFront(a, b),
    needs: "forward assignable finite",
    model: (_, b) => b.length,
    after: (a, b) => [[...b, ...a].slice(0, a.length), [...b, ...a].slice(a.length)],
  },
  remove: {
    call: ($, a) => $.remove(a, (x) => x % 2 === 0),
    needs: "bidirectional assignable finite",
    model: (a) => a.filter(odd),
    after: (a) => [[...a.filter(odd), ...a.filter(even)]],
  },
});
