import { INDEXED } from "../../core/flags.js";
import { END, FRONT, type Plan, skipOwed, slice, WAIT } from "../core/plan.js";

export function drop<T>(source: Plan<T>, count: number): Plan<T> {
  const length = (): number => Math.max(0, source.length() - count);
  if (source.flags & INDEXED) return slice(source, Math.min(count, source.length()), length());
  return {
    flags: source.flags,
    length,
    open(pass) {
      const read = source.open(pass);
      const owed = [count];
      return count === Infinity ? () => END : (mode) => (skipOwed(read, owed, FRONT) ? read(mode) : WAIT);
    },
  };
}
