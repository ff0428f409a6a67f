import { FORWARD, INDEXED, INFINITE, LENGTH } from "../../core/flags.js";
import { END, noElement, type Plan, slice, WHOLE } from "../core/plan.js";

export function take<T>(source: Plan<T>, count: number): Plan<T> {
  const { flags } = source;
  if (count === Infinity) return source;
  if (flags & INDEXED) return slice(source, 0, Math.min(count, source.length()));
  return {
    flags: (flags & FORWARD) | (flags & (LENGTH | INFINITE) ? LENGTH : 0),
    length: () => Math.min(count, source.length()),
    open(pass) {
      const read = source.open(pass);
      let left = count;
      return (mode) => {
        const element = left ? read(mode & ~WHOLE) : END;
        if (!noElement(element)) left--;
        return element;
      };
    },
  };
}
