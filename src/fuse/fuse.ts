import { unsafeCast } from "../core/cast.js";
import { describe, typeError } from "../core/errors.js";
import { FORWARD, FUSED } from "../core/flags.js";
import { fusion } from "../core/fusion.js";
import type { RangeHandle } from "../core/handle.js";
import type { InputRange } from "../index.js";
import { open } from "../sources/open.js";
import { isHandle } from "../sources/recognise.js";
import { fusedLoop } from "./run.js";

/**
 * The same range, for which a consumer such as `sum`, `fold`, `groupBy` or `toArray` runs one loop, generated for this
 * pipeline's shape and callbacks. Results, callback order, errors and closing do not change. Short inputs, other sources
 * and adaptors, and engines that forbid generating code take the default path. `fuseAll` does this for every pipeline.
 *
 * @example
 * sum(fuse(map(iota(1000), (x) => x * 2))); // => 999000
 *
 * @needs A range or a pipeline. Arrays, typed arrays, `iota` and a `Vector` gain from it, under `map`, `filter`, `flatMap` and the other common adaptors.
 * @keeps Its type.
 * @cost A few microseconds for each consumer, and a compilation the first time that a shape is seen.
 */
export function fuse<R extends InputRange<unknown>>(range: R): R {
  if (!isHandle(range))
    throw typeError("fuse", `expected a range, got ${describe(range)}; make one with range() or from()`);
  fusion.loop = fusedLoop;
  let cursor = open("fuse", range);
  if (cursor.flags & FORWARD) {
    cursor = cursor.save();
    cursor.flags |= FUSED;
  }
  return unsafeCast(unsafeCast<RangeHandle<unknown>>(range).derive("fuse", cursor));
}
