import { unsafeCast } from "./cast.js";
import { closeAll, closeAndThrow, type Cursor } from "./cursor.js";
import { CLOSABLE, LENT } from "./flags.js";
import { HOLD, Sink } from "./sink.js";
import { View } from "./view.js";

/**
 * Steps a cursor for `for...of` and spreading, and closes it at the end. Maps and filters at the top of the
 * pipeline become stages of a sink, so only the cursor under them is stepped.
 */
export class CursorIterator<T> implements IterableIterator<T> {
  #cursor: Cursor<unknown> | undefined;
  readonly #sink: Sink<unknown>;
  readonly #held = new Sink<unknown>(HOLD);
  /** The pop waits for the next call, so that nothing is pulled early and a borrowed group stays valid. */
  #owesPop = false;

  /** It moves a copy of `cursor`. */
  constructor(cursor: Cursor<unknown>) {
    let sink = this.#held;
    for (let under; (under = cursor.peel?.(sink));) {
      cursor = under[0];
      sink = under[1];
    }
    this.#cursor = cursor.save();
    this.#sink = sink;
  }

  next(): IteratorResult<T, undefined> {
    // One result object, made in one place, is one that the engine can do without.
    const done = !this.#advance();
    return unsafeCast({ value: done ? undefined : this.#held.value, done });
  }

  #advance(): boolean {
    const cursor = this.#cursor;
    const sink = this.#sink;
    try {
      if (cursor instanceof View && !cursor.known) {
        while (cursor.count > 0) {
          const index = cursor.start;
          cursor.popFront();
          if (sink.put(cursor.mapping.get(index))) return true;
        }
      } else if (cursor) {
        for (;;) {
          if (this.#owesPop) cursor.popFront();
          if (!(this.#owesPop = !cursor.empty())) break;
          if (sink.put(cursor.front())) return true;
        }
      }
    } catch (error) {
      this.#cursor = undefined;
      closeAndThrow(cursor ? [cursor] : [], error);
    }
    this.return();
    return false;
  }

  return(): IteratorResult<T, undefined> {
    const cursor = this.#cursor;
    this.#cursor = undefined;
    if (cursor && cursor.flags & (CLOSABLE | LENT)) {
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
