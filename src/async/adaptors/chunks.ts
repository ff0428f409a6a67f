import { BIDIRECTIONAL, LENGTH } from "../../core/flags.js";
import { BACK, END, LOOK, type Plan, slice, WAIT } from "../core/plan.js";
import { collect } from "../core/run.js";
import { indexed } from "../sources/indexed.js";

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
    slice: (start, count, step) =>
      step === 1
        ? chunks(span(start, count), size)
        : indexed(flags, count, (pass) => (index) => collect(span(index, 1), pass), start, step),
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
