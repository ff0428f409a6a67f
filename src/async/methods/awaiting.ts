import { unsafeCast } from "../../core/cast.js";
import { isThenable } from "../core/slot.js";
import type { Call, Callback } from "./call.js";

/**
 * What `check` makes of a key, a comparator or an equality that may give promises. The checks are those of the sync
 * functions, and cannot wait: so a try that meets a promise is thrown away, and made again with the results so far.
 */
export function awaiting(
  check: (name: string, fn: (...elements: unknown[]) => never) => unknown,
  { name }: Call,
  fn: Callback | undefined,
): Callback {
  if (typeof fn !== "function") return unsafeCast(check(name, unsafeCast(fn)));
  let results: unknown[];
  let next: number;
  let pending: PromiseLike<unknown> | undefined;

  const replayed: Callback = (...elements) => {
    if (!pending && next === results.length) {
      const result = fn(...elements);
      if (isThenable(result)) pending = result;
      else results.push(result);
    }
    return pending ? 0 : results[next++];
  };
  // The checks go by how many parameters the function declares.
  const checked: Callback = unsafeCast(
    check(name, unsafeCast(Object.defineProperty(replayed, "length", { value: fn.length }))),
  );

  function attempt(elements: unknown[], known: unknown[]): unknown {
    results = known;
    next = 0;
    pending = unsafeCast(undefined);
    try {
      const outcome = checked(...elements);
      if (!pending) return outcome;
    } catch (error) {
      if (!pending) throw error;
    }
    return Promise.resolve(pending).then((result) => attempt(elements, [...known, result]));
  }
  return checked === replayed ? fn : (...elements) => attempt(elements, []);
}
