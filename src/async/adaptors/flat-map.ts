import { unsafeCast } from "../../core/cast.js";
import { checkCapabilities, rangeError, typeError } from "../../core/errors.js";
import { BIDIRECTIONAL, FORWARD, INFINITE, UNSURE } from "../../core/flags.js";
import { PLAN } from "../../core/protocol.js";
import { isNested } from "../../shared/arguments/as-arrays-do.js";
import type { Pass } from "../core/pass.js";
import { BACK, END, LOOK, type Plan, type Reader, SKIP, WAIT, WHOLE } from "../core/plan.js";
import { mapping, Slot } from "../core/slot.js";
import { type Planned, planOf } from "../sources/open.js";
import type { Stream } from "../sources/stream.js";
import { andThen } from "../then.js";

type Inner<T> = [read: Reader<T>, flags: number, pass: Pass];

/** It reports what the outer range allows, and throws on reaching an inner one that falls short. */
export function flatMap<T, U>(source: Plan<T>, fn: (element: T) => unknown, name = "flatMap"): Plan<U> {
  const flags = (source.flags & (FORWARD | BIDIRECTIONAL | INFINITE)) | UNSURE;
  /** The iterators and streams that were read. On a second pass they would be silently empty. */
  const used = new WeakSet<object>();

  function enter(parent: Pass, value: unknown): Inner<U> {
    const plan = planOf<U>(name, value);
    const stream: Stream<U> = unsafeCast(value);
    if (flags & FORWARD && !(plan.flags & FORWARD) && (stream.next ?? stream.getReader ?? stream.pipe)) {
      if (used.has(stream)) throw typeError(name, "an inner single pass was already used");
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
      const readOuter = mapping(source.open(pass), pass, (element) =>
        andThen(fn(element), (value) => enter(pass, value)),
      );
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
          if (mode & BACK) checkCapabilities(name, innerFlags, BIDIRECTIONAL, "an inner range");
          if (mode & WHOLE && innerFlags & INFINITE) {
            throw rangeError(name, "an inner range is infinite; use take first");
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

/** Opens arrays and ranges, sync or async, to `depth` levels. */
export function flat(source: Plan<unknown>, depth: number): Plan<unknown> {
  const inner = (element: unknown): unknown =>
    isNested(element) || unsafeCast<Partial<Planned<unknown>> | undefined>(element)?.[PLAN]
      ? { [PLAN]: (name: string, move: boolean) => move && flat(planOf(name, element), depth - 1) }
      : [element];
  return depth < 1 ? source : flatMap(source, inner, "flat");
}
