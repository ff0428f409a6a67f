import type { Pass } from "./pass.js";
import { BACK, END, LOOK, noElement, type NoElement, type Plan, type Reader, WAIT } from "./plan.js";

/** A reader whose next element, at either end, can be looked at before it is taken. */
export type Lookahead<T> = [peek: Reader<T>, take: Reader<T>, giveBack: () => void];

/** What was looked at and not taken goes back to any range that lent it, at the latest when `parent` closes. */
export function lookahead<T>(source: Pick<Plan<T>, "open">, parent: Pass): Lookahead<T> {
  const held: (T | NoElement)[] = [WAIT, WAIT];
  const pass = parent.child();
  const looked = (pass.looked = new Set());
  const giveBack = (): void => looked.forEach((undo) => undo());
  pass.onClose(giveBack);
  const read = source.open(pass);

  const take: Reader<T> = (mode) => {
    const element = held[mode & BACK];
    held[mode & BACK] = WAIT;
    if (looked.size) {
      if (mode & LOOK) looked.forEach((undo) => parent.looked?.add(undo));
      looked.clear();
    }
    return element;
  };
  const peek: Reader<T> = (mode) => {
    const end = mode & BACK;
    let element = held[end];
    if (!noElement(element)) return element;
    if (element === WAIT) element = held[end] = read(mode | LOOK);
    // The last element may be the one that is held at the other end.
    if (noElement(element) && element === END) {
      const last = take(end ^ BACK);
      if (last !== WAIT) held[end] = last;
    }
    return held[end];
  };
  return [peek, take, giveBack];
}
