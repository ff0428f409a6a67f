import { unsafeCast } from "../../core/cast.js";
import { BIDIRECTIONAL, common, FORWARD, INDEXED, INFINITE, LENGTH } from "../../core/flags.js";
import { lookahead } from "../core/lookahead.js";
import type { Pass } from "../core/pass.js";
import { BACK, END, type Plan, type Reader, skipOwed, slice, WAIT, WHOLE } from "../core/plan.js";
import { computed } from "../sources/indexed.js";

export function zip<T>(inputs: readonly Plan<T>[]): Plan<T[]> {
  const length = (): number => inputs.reduce((least, input) => Math.min(least, input.length()), Infinity);
  const sized = inputs.every(({ flags }) => flags & (LENGTH | INFINITE)) && !(common(inputs) & INFINITE);
  // Cutting the inputs to one length gives an infinite one a back.
  const sources = inputs.map((input) => (sized && input.flags & INDEXED ? slice(input, 0, length()) : input));
  const shared = common(sources);
  return {
    flags: sized
      ? (shared & (FORWARD | BIDIRECTIONAL | INDEXED)) | LENGTH
      : shared & (shared & INFINITE ? ~0 : FORWARD),
    length,
    slice: (start, count, step) => zip(sources.map((source) => slice(source, start, count, step))),
    open(pass) {
      const lengths = sources.map((source) => source.length());
      // An input that is known to have ended stops the others from being read.
      let left = lengths.reduce((least, each) => (each < least ? each : least), Infinity);
      const readers = sources.map((source, index) => {
        const owed = [0, lengths[index] - left];
        const open = (part: Pass): Reader<T> => {
          const read = source.open(part);
          return (mode) => (skipOwed(read, owed, mode & BACK) ? read(mode & ~WHOLE) : WAIT);
        };
        return lookahead({ open }, pass);
      });
      return (mode) => {
        for (const [peek] of readers) {
          const element = left && peek(mode);
          if (element === WAIT) return WAIT;
          if (element === END) left = 0;
        }
        if (!left) {
          // One range may have lent to several inputs.
          readers.reverse().forEach(([, , giveBack]) => giveBack());
          return END;
        }
        left--;
        return unsafeCast(readers.map(([, take]) => take(mode)));
      };
    },
  };
}

export function enumerate<T>(source: Plan<T>, start: number): Plan<(number | T)[]> {
  const numbers = computed(source.flags & LENGTH ? source.length() : Infinity, (index) => start + index);
  return zip<number | T>([numbers, source]);
}
