import { FORWARD, INFINITE, LENGTH, UNSURE } from "../../core/flags.js";
import { identified } from "../../shared/arguments/identity.js";
import { type Plan, SKIP } from "../core/plan.js";
import { andThen } from "../then.js";
import { filter } from "./filter.js";
import { map } from "./map.js";

/** A plan that each pass makes afresh, so that the state in it is the pass's own. It sees every element, from the front. */
function stateful<T>(keeps: number, make: () => Plan<T>): Plan<T> {
  const sample = make();
  return {
    flags: sample.flags & (keeps | INFINITE | UNSURE),
    length: () => sample.length(),
    open(pass) {
      const read = make().open(pass);
      return (mode) => read(mode & ~SKIP);
    },
  };
}

export function distinct<T>(source: Plan<T>, key: (element: T) => unknown): Plan<T> {
  return stateful(FORWARD, () => {
    const seen = new Set<unknown>();
    return filter(source, (element) =>
      andThen(key(element), (own) => seen.size < seen.add(identified("distinct", own)).size),
    );
  });
}

export function cumulativeFold<T, A>(
  source: Plan<T>,
  fn: (total: A, element: T) => A | PromiseLike<A>,
  seed: A,
): Plan<A> {
  return stateful(FORWARD | LENGTH, () => {
    let total = seed;
    return map(source, (element) => andThen(fn(total, element), (next) => (total = next)));
  });
}

export function tee<T>(source: Plan<T>, write: (element: T) => unknown): Plan<T> {
  return stateful(LENGTH, () => map(source, (element) => andThen(write(element), () => element)));
}
