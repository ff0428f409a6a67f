import { BIDIRECTIONAL, INFINITE, LENGTH } from "../../core/flags.js";
import { host } from "../core/host.js";
import { BACK, END, INERT, LOOK, type Plan, slice, WAIT, WHOLE } from "../core/plan.js";
import { collect } from "../core/run.js";
import { indexed } from "../sources/indexed.js";
import { selection } from "./filter.js";

/** The `slice` of a range of arrays. `span` gives the elements of some arrays in a row, and `cut` makes the arrays of them. */
export function slicing<T>(
  flags: number,
  span: (start: number, count: number) => Plan<T>,
  cut: (part: Plan<T>) => Plan<T[]>,
): NonNullable<Plan<T[]>["slice"]> {
  return (start, count, step) =>
    step === 1
      ? cut(span(start, count))
      : indexed(flags & ~INERT, count, (pass) => (index) => collect(span(index, 1), pass), start, step);
}

export function chunks<T>(source: Plan<T>, size: number): Plan<T[]> {
  const flags = source.flags & LENGTH ? source.flags : source.flags & ~BIDIRECTIONAL;
  /** The elements of `count` chunks in a row. */
  const span = (start: number, count: number): Plan<T> => {
    const from = Math.min(start * size, source.length());
    return slice(source, from, Math.min(count * size, source.length() - from));
  };
  return {
    flags,
    length: () => Math.ceil(source.length() / size),
    slice: slicing(flags, span, (part) => chunks(part, size)),
    open(pass) {
      /** The size of the next chunk at each end. */
      const sizes = [size, source.length() % size || size];
      const read = source.open(pass);
      let chunk: T[] = [];
      return (mode) => {
        while (chunk.length < sizes[mode & BACK]) {
          const element = read(mode & ~LOOK);
          if (element === WAIT) return WAIT;
          if (element === END) break;
          chunk.push(element);
        }
        const full = chunk;
        chunk = [];
        sizes[mode & BACK] = size;
        return !full.length ? END : mode & BACK ? full.reverse() : full;
      };
    },
  };
}

/** As `chunks`, but a chunk also ends `within` milliseconds after its first element. No two passes would cut alike. */
export function timedChunks<T>(source: Plan<T>, size: number, within: number): Plan<T[]> {
  return selection(source, INFINITE, (pass) => {
    /** When the source woke, if nobody has read it since. Its element has waited from then, though the reader was busy. */
    let woke: number | undefined;
    const read = source.open(
      pass.child(() => {
        woke ??= Date.now();
        pass.wake();
      }),
    );
    let chunk: T[] = [];
    let deadline = 0;
    let timer: unknown;
    const expire = (): void => {
      deadline = -1;
      pass.notify();
    };
    pass.onClose(() => host.clearTimeout(timer));
    return (mode) => {
      // The clock is read too, as a source that keeps the event loop busy holds the timer back.
      while (!chunk.length || (chunk.length < size && Date.now() <= deadline)) {
        const element = read(mode & WHOLE);
        const arrived = woke;
        woke = undefined;
        if (element === WAIT || pass.closed) return WAIT;
        if (element === END) break;
        if (chunk.push(element) === 1) {
          deadline = (arrived ?? Date.now()) + within;
          timer = host.setTimeout(expire, Math.max(0, deadline - Date.now()));
        }
      }
      host.clearTimeout(timer);
      const full = chunk;
      chunk = [];
      return full.length ? full : END;
    };
  });
}
