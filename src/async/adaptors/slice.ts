import { BIDIRECTIONAL, FORWARD, INDEXED, INFINITE, LENGTH, UNSURE } from "../../core/flags.js";
import { within } from "../../shared/arguments/as-arrays-do.js";
import { BACK, END, FRONT, type Plan, type Reader, slice, WAIT, WHOLE } from "../core/plan.js";
import { computed } from "../sources/indexed.js";
import { drop } from "./drop.js";
import { map } from "./map.js";
import { take } from "./take.js";
import { windows } from "./windows.js";

/** Whether the back can be read. After `flatMap`, an inner range may turn out to have none. */
export function hasBack({ flags }: Plan<unknown>): boolean {
  return (flags & (BIDIRECTIONAL | UNSURE)) === BIDIRECTIONAL;
}

/** The elements from `lo` up to `hi`, with the bounds of an array's `slice`. */
export function between<T>(source: Plan<T>, lo: number, hi: number): Plan<T> {
  const { flags } = source;
  if (flags & INDEXED) return slice(source, ...within(source.length(), lo, hi));
  if (lo === -Infinity) lo = 0;
  if (lo >= 0 && hi === Infinity) return drop(source, lo);
  if (lo >= 0 && hi < 0 && hi > -Infinity) return map(windows(drop(source, lo), 1 - hi, 1), (window) => window[0]);

  // What is left must find its end before it can give anything from there, so it holds the elements meanwhile.
  const part = lo < 0 ? source : take(drop(source, lo), Math.max(0, hi - lo));
  const room = lo < 0 ? -lo : Infinity;
  const end = lo < 0 && (hi < 0 || hi === Infinity) && hasBack(source) ? BACK : FRONT;
  return {
    flags: (flags & (FORWARD | BIDIRECTIONAL)) | (flags & (LENGTH | INFINITE) && LENGTH),
    length: () => (flags & (LENGTH | INFINITE) ? within(source.length(), lo, hi)[1] : NaN),
    open(pass) {
      const read = part.open(pass);
      /** The latest of the `length` elements that were read, in a ring. */
      const held: T[] = [];
      let length = 0;
      let readHeld: Reader<T> | undefined;
      return (mode) => {
        while (!readHeld) {
          if (lo >= 0 && !(mode & BACK)) return read(mode);
          const element = end && length === room ? END : read(end | WHOLE);
          if (element === WAIT) return WAIT;
          if (element !== END) held[length++ % room] = element;
          else {
            if (end) held.reverse();
            const [start, count] = lo < 0 ? within(length, lo, hi) : [0, length];
            readHeld = computed(count, (index) => held[(start + index) % room]).open(pass);
          }
        }
        return readHeld(mode);
      };
    },
  };
}
