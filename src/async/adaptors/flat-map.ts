import { unsafeCast } from "../../core/cast.js";
import { checkCapabilities, rangeError, typeError } from "../../core/errors.js";
import { BIDIRECTIONAL, FORWARD, INFINITE, UNSURE } from "../../core/flags.js";
import type { Pass } from "../core/pass.js";
import { BACK, END, LOOK, type Plan, type Reader, SKIP, WAIT, WHOLE } from "../core/plan.js";
import { isThenable, mapping, Slot } from "../core/slot.js";
import { planOf } from "../sources/open.js";
import type { Stream } from "../sources/stream.js";

type Inner<T> = [read: Reader<T>, flags: number, pass: Pass];

/** It reports what the outer range allows, and throws on reaching an inner one that falls short. */
export function flatMap<T, U>(source: Plan<T>, fn: (element: T) => unknown): Plan<U> {
  const flags = (source.flags & (FORWARD | BIDIRECTIONAL | INFINITE)) | UNSURE;
  /** The iterators and streams that were read. On a second pass they would be silently empty. */
  const used = new WeakSet<object>();

  function enter(parent: Pass, value: unknown): Inner<U> {
    const plan = planOf<U>("flatMap", value);
    const stream: Stream<U> = unsafeCast(value);
    if (flags & FORWARD && !(plan.flags & FORWARD) && (stream.next ?? stream.getReader ?? stream.pipe)) {
      if (used.has(stream)) throw typeError("flatMap", "an inner single pass was already used");
      used.add(stream);
    }
    const pass = parent.child();
    return [plan.open(pass), plan.flags, pass];
  }

  return {
    flags,
    length: () => (flags & INFINITE ? Infinity : NaN),
    open(pass) {
      // An inner range is opened as it arrives, so that it is closed even if the pass never reads it.
      const readOuter = mapping(source.open(pass), pass, (element) => {
        const result = fn(element);
        return isThenable(result) ? Promise.resolve(result).then((value) => enter(pass, value)) : enter(pass, result);
      });
      const closing = new Slot(pass);
      /** The inner range that was entered from each end. */
      const inners: (Inner<U> | undefined)[] = [];
      return (mode) => {
        if (closing.busy && closing.resume() === WAIT) return WAIT;
        for (;;) {
          let end = mode & BACK;
          if (!inners[end]) {
            const value = readOuter(mode & ~(SKIP | LOOK));
            if (value === WAIT) return WAIT;
            if (value === END) end ^= BACK;
            else inners[end] = value;
          }
          const inner = inners[end];
          if (!inner) return END;
          const [read, innerFlags, innerPass] = inner;
          if (mode & BACK) checkCapabilities("flatMap", innerFlags, BIDIRECTIONAL, "an inner range");
          if (mode & WHOLE && innerFlags & INFINITE) {
            throw rangeError("flatMap", "an inner range is infinite; use take first");
          }
          const element = read(mode);
          if (element !== END) return element;
          inners[end] = undefined;
          if (closing.start(innerPass.close()) === WAIT) return WAIT;
        }
      };
    },
  };
}
