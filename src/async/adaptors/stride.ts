import { BIDIRECTIONAL, INDEXED, LENGTH } from "../../core/flags.js";
import { BACK, type Plan, skipOwed, slice, WAIT } from "../core/plan.js";

export function stride<T>(source: Plan<T>, step: number): Plan<T> {
  const { flags } = source;
  const length = (): number => Math.ceil(source.length() / step);
  if (flags & INDEXED) return slice(source, 0, length(), step);
  return {
    flags: flags & LENGTH ? flags : flags & ~BIDIRECTIONAL,
    length,
    open(pass) {
      const owed = [0, (source.length() - 1) % step];
      const read = source.open(pass);
      return (mode) => {
        const element = skipOwed(read, owed, mode & BACK) ? read(mode) : WAIT;
        if (element !== WAIT) owed[mode & BACK] = step - 1;
        return element;
      };
    },
  };
}
