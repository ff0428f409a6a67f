import { unsafeCast } from "../../core/cast.js";
import { BACK, END, type Plan, SKIP, slice, WAIT } from "../core/plan.js";
import { Queue } from "../core/queue.js";
import { computed } from "../sources/indexed.js";
import { andThen } from "../then.js";
import { chain } from "./chain.js";
import { slicing } from "./chunks.js";
import { filter } from "./filter.js";
import { map } from "./map.js";

/** Each run of `size` neighbours, or only the first `shown` elements of each. */
export function windows<T>(source: Plan<T>, size: number, shown = size): Plan<T[]> {
  const { flags } = source;
  /** The elements of `count` windows in a row. */
  const span = (start: number, count: number): Plan<T> => slice(source, start, count && count + size - 1);
  return {
    flags,
    length: () => Math.max(0, source.length() - size + 1),
    slice: slicing(flags, span, (part) => windows(part, size)),
    open(pass) {
      const read = source.open(pass);
      /** What was read at each end and is still in a window, the outermost first. */
      const queues = [new Queue<T>(), new Queue<T>()];
      return (mode) => {
        const end = mode & BACK;
        const [own, other] = [queues[end], queues[end ^ BACK]];
        while (own.size < size) {
          const element = read(mode & ~SKIP);
          if (element === WAIT) return WAIT;
          if (element === END && !other.size) return END;
          own.push(element === END ? unsafeCast(other.pop()) : element);
        }
        const window: T[] = [];
        for (let index = 0; index < shown; index++) window.push(own.at(end ? size - 1 - index : index));
        own.shift();
        return window;
      };
    },
  };
}

/** The elements that differ from the one before them. Nothing is before the first, so it is paired with a mark. */
export function uniq<T>(source: Plan<T>, equals: (previous: T, next: T) => unknown): Plan<T> {
  const mark: T = unsafeCast({});
  const pairs = windows(chain([computed(1, () => mark), source]), 2);
  const starts = filter(
    pairs,
    ([previous, next]) => previous === mark || andThen(equals(previous, next), (equal) => !equal),
  );
  return map(starts, (pair) => pair[1]);
}
