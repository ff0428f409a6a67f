import { common, INFINITE, LENGTH, some } from "../../core/flags.js";
import { breathing } from "../core/breathe.js";
import { END, type Plan, type Reader, SKIP, WAIT } from "../core/plan.js";
import { Queue } from "../core/queue.js";
import { depthOver, totalLength } from "./chain.js";

export function interleave<T>(sources: readonly Plan<T>[]): Plan<T> {
  return {
    flags: (common(sources) & LENGTH) | (some(sources) & INFINITE),
    depth: depthOver("interleave", sources),
    length: () => totalLength("interleave", sources),
    open(pass) {
      /** The readers that may have an element, in the order in which they woke. An idle one costs nothing. */
      const ready = new Queue<Reader<T>>();
      const waiting = new Set<Reader<T>>();
      const notify = (): void => pass.notify();
      for (const source of sources) {
        const wake = (): void => {
          if (waiting.delete(read)) ready.push(read);
          // Sources that wake at the same moment all join the queue before any of them is read.
          void Promise.resolve().then(notify);
        };
        const read = source.open(pass.child(wake));
        ready.push(read);
      }
      return breathing(pass, (mode) => {
        for (let read; (read = ready.shift());) {
          const element = read(mode & ~SKIP);
          if (element === WAIT) waiting.add(read);
          else if (element !== END) {
            ready.push(read);
            return element;
          }
        }
        return waiting.size ? WAIT : END;
      });
    },
  };
}
