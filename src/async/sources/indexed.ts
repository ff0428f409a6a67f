import { UNSET } from "../../core/cast.js";
import { BIDIRECTIONAL, INFINITE, LENGTH, RANDOM_ACCESS, READONLY_ARRAY } from "../../core/flags.js";
import { mustWait } from "../core/breathe.js";
import type { Pass } from "../core/pass.js";
import { BACK, END, type Plan, SKIP, WAIT } from "../core/plan.js";
import { Slot } from "../core/slot.js";

/** Gives the element at an index. `end` is the end from which it is being read. */
export type Getter<T> = (index: number, end: number) => T | PromiseLike<T>;

/** The `count` elements at the indexes from `start`, `step` apart. `flags` are those of the whole, which may be infinite. */
export function indexed<T>(
  flags: number,
  count: number,
  open: (pass: Pass) => Getter<T>,
  start = 0,
  step = 1,
): Plan<T> {
  return {
    flags: count < Infinity ? (flags & ~INFINITE) | LENGTH | (flags & RANDOM_ACCESS ? BIDIRECTIONAL : 0) : flags,
    length: () => count,
    slice: (from, size, stride) => indexed(flags, size, open, start + from * step, step * stride),
    open(pass) {
      const get = open(pass);
      const slot = new Slot<T>(pass);
      let lo = 0;
      let hi = count;
      return (mode) => {
        if (mustWait(pass)) return WAIT;
        if (slot.busy) return slot.resume();
        if (lo >= hi) return END;
        const index = mode & BACK ? --hi : lo++;
        return mode & SKIP ? UNSET : slot.start(get(start + index * step, mode & BACK));
      };
    },
  };
}

/** `count` elements that are worked out from their indexes. */
export function computed<T>(count: number, get: Getter<T>): Plan<T> {
  const flags = count < Infinity ? READONLY_ARRAY : (READONLY_ARRAY & ~(LENGTH | BIDIRECTIONAL)) | INFINITE;
  return indexed(flags, count, () => get);
}
