import { bisect, startsPassing } from "../core/bisect.js";
import type { Pass } from "../core/pass.js";
import { type Halves, INERT, leftOver, type Plan, type Probe, type Reader, slice } from "../core/plan.js";
import { mapping } from "../core/slot.js";
import { computed } from "../sources/indexed.js";

/** An adaptor that makes one element of each, and so keeps every capability. `open` reads the source, or a part of it. */
export function elementwise<T, U>(source: Plan<T>, open: (part: Plan<T>, pass: Pass) => Reader<U>): Plan<U> {
  const over = (part: Plan<T>): Plan<U> => elementwise(part, open);
  return {
    flags: source.flags & ~INERT,
    length: () => source.length(),
    open: (pass) => open(source, pass),
    slice: (start, count, step) => over(slice(source, start, count, step)),
    bisect:
      source.bisect &&
      (async (pass, test): Promise<Halves<U>> => {
        const passes: Probe<T> = (element, around) =>
          startsPassing(over(computed(1, () => element)), pass, (made) =>
            test(made, async (side) => over(await around(side))),
          );
        const [before, rest] = await bisect(source, pass, passes);
        return [over(before), over(rest)];
      }),
  };
}

export function map<T, U>(source: Plan<T>, fn: (element: T) => U | PromiseLike<U>): Plan<U> {
  return {
    ...elementwise(source, (part, pass) => mapping(part.open(pass), pass, fn)),
    left: leftOver(source, (part) => map(part, fn)),
  };
}
