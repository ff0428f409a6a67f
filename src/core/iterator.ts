import { closeAll, closeAndThrow, type Cursor } from "./cursor.js";
import { LENT } from "./flags.js";

/** Steps a cursor for `for...of` and spreading, and closes it at the end. */
export class CursorIterator<T> implements IterableIterator<T> {
  #cursor: Cursor<T> | undefined;
  /** The pop waits for the next call, so that nothing is pulled early and a borrowed group stays valid. */
  #owesPop = false;

  constructor(cursor: Cursor<T>) {
    this.#cursor = cursor;
  }

  next(): IteratorResult<T, undefined> {
    const cursor = this.#cursor;
    if (cursor) {
      try {
        if (this.#owesPop) cursor.popFront();
        this.#owesPop = !cursor.empty();
        if (this.#owesPop) return { value: cursor.front(), done: false };
      } catch (error) {
        this.#cursor = undefined;
        closeAndThrow([cursor], error);
      }
    }
    return this.return();
  }

  return(): IteratorResult<T, undefined> {
    const cursor = this.#cursor;
    this.#cursor = undefined;
    if (cursor) {
      try {
        if (this.#owesPop && cursor.flags & LENT && !cursor.empty()) cursor.popFront();
      } finally {
        closeAll([cursor]);
      }
    }
    return { value: undefined, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }
}
