import { ascending } from "../support/models.js";
import { catalog } from "./entry.js";

/** The elements of `a` that are left when each element of `b` cancels one. */
function without(a: number[], b: number[]): number[] {
  const left = [...a];
  for (const x of b) if (left.includes(x)) left.splice(left.indexOf(x), 1);
  return left;
}

const sortedInput = { values: ascending, numeric: true } as const;

export default catalog({
  merge: {
    call: ($, a, b) => $.merge($.assumeSorted(a), $.assumeSorted(b)),
    model: (a, b) => ascending([...a, ...b]),
    ...sortedInput,
  },
  // The type of these two never says "infinite", so the law checker could not tell where an endless result is cut.
  multiwayMerge: {
    call: ($, a, b) =>
      $.multiwayMerge([$.assumeSorted($.take(a, 6)), $.assumeSorted([2, 5]), $.assumeSorted($.take(b, 6))]),
    model: (a, b) => ascending([...a.slice(0, 6), 2, 5, ...b.slice(0, 6)]),
    ...sortedInput,
  },
  multiwayUnion: {
    call: ($, a, b) => $.multiwayUnion([$.assumeSorted($.take(a, 6)), $.assumeSorted($.take(b, 6))]),
    model: (a, b) => ascending([...new Set([...a.slice(0, 6), ...b.slice(0, 6)])]),
    ...sortedInput,
  },
  setIntersection: {
    call: ($, a, b) => $.setIntersection($.assumeSorted(a), $.assumeSorted(b)),
    model: (a, b) => without(a, without(a, b)),
    ...sortedInput,
  },
  setDifference: {
    call: ($, a, b) => $.setDifference($.assumeSorted(a), $.assumeSorted(b)),
    model: without,
    ...sortedInput,
  },
  setSymmetricDifference: {
    call: ($, a, b) => $.setSymmetricDifference($.assumeSorted(a), $.assumeSorted(b)),
    model: (a, b) => ascending([...without(a, b), ...without(b, a)]),
    ...sortedInput,
  },
});
