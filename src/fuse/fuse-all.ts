import { checkLimit, checkOptions } from "../core/errors.js";
import { fusion } from "../core/fusion.js";
import { fusedLoop } from "./run.js";

/** Below this, what a generated loop saves may not pay for finding it. */
export const THRESHOLD = 2000;

/** The calls that have not been turned off, oldest first. */
let active: { readonly threshold: number }[] = [];

function setActive(calls: typeof active): void {
  active = calls;
  fusion.threshold = calls.at(-1)?.threshold ?? Infinity;
}

/**
 * From now on, every consumer runs as if its range had been through `fuse`, if the source has at least `threshold`
 * elements, which is 2,000 by default. Results, callback order, errors and closing do not change. It returns a function
 * that undoes this call. Of several calls, the latest that has not been undone holds.
 *
 * Where fusing does not pay, as with ever new shapes of pipeline or searches that end at once, it soon stops trying. A
 * `threshold` of 0 lifts that limit too, which is of use in tests.
 *
 * @example
 * const stop = fuseAll();
 * sum(map(iota(10_000), (x) => x * 2)); // => 99990000
 * stop();
 *
 * @needs Nothing. Where generating code is forbidden, every pipeline takes the default path.
 * @cost A few microseconds for each long pipeline, and at most 256 compilations in all.
 */
export function fuseAll(options?: { readonly threshold?: number | undefined }): () => void {
  const { threshold = THRESHOLD } = checkOptions("fuseAll", options);
  checkLimit("fuseAll", "the threshold", threshold);
  const call = { threshold };
  fusion.loop = fusedLoop;
  setActive([...active, call]);
  return () => setActive(active.filter((other) => other !== call));
}
