import { INFINITE } from "../../core/flags.js";
import { breathing } from "../core/breathe.js";
import { host } from "../core/host.js";
import { END, noElement, type Plan, type Reader, WAIT, WHOLE } from "../core/plan.js";
import { Queue } from "../core/queue.js";
import { computed } from "../sources/indexed.js";
import type { Task } from "./concurrent.js";
import { selection } from "./filter.js";
import { flatMap } from "./flat-map.js";

export function flatMapUnordered<T, U>(source: Plan<T>, fn: Task<T, unknown>, limit: number): Plan<U> {
  return selection(source, INFINITE, (pass) => {
    const readOuter = source.open(pass);
    /** The inner readers that may have an element, in the order in which they woke. An idle one costs nothing. */
    const ready = new Queue<Reader<U>>();
    const waiting = new Set<Reader<U>>();

    function enter(element: T): void {
      const controller = new host.AbortController();
      const part = pass.child(() => {
        if (waiting.delete(reader)) ready.push(reader);
        pass.wake();
      });
      let ended = false;
      part.onClose(() => void (ended || controller.abort()));
      const inner = flatMap<T, U>(
        computed(1, () => element),
        (own) => fn(own, controller.signal),
        "flatMapUnordered",
      );
      const read = inner.open(part);
      const reader: Reader<U> = (mode) => {
        const next = read(mode);
        // `flatMap` has closed the inner source by now, so there is nothing to wait for.
        if ((ended = next === END)) void part.close();
        return next;
      };
      ready.push(reader);
    }

    return breathing(pass, (mode) => {
      for (;;) {
        const outer = ready.size + waiting.size < limit ? readOuter(mode & WHOLE) : WAIT;
        if (!noElement(outer)) {
          enter(outer);
          continue;
        }
        const read = ready.shift();
        if (!read) return waiting.size ? WAIT : outer;
        const element = read(mode & WHOLE);
        if (element === WAIT) waiting.add(read);
        else if (element !== END) {
          ready.push(read);
          return element;
        }
      }
    });
  });
}
