import { unsafeCast } from "./cast.js";
import { closeAll, closeAndThrow, type Cursor } from "./cursor.js";
import { CLOSABLE, LENT } from "./flags.js";
import { HOLD, Sink } from "./sink.js";
import { View } from "./view.js";

/** The base of our iterators. As with the engine's own, its prototype brings the iterator helpers, where there are any. */
export const BuiltInIterator: new <T>() => { [Symbol.iterator](): IterableIterator<T> } = /* @__PURE__ */ (() => {
  function BuiltInIterator(): void {}
  BuiltInIterator.prototype = unsafeCast<object>(Object.getPrototypeOf(Object.getPrototypeOf([].values())));
  return unsafeCast(BuiltInIterator);
})();

/**
 * Steps a cursor for `for...of` and spreading, and closes it at the end. Maps and filters at the top of the
 * pipeline become stages of a sink, so only the cursor under them is stepped.
 */
export class CursorIterator<T> extends BuiltInIterator<T> implements IterableIterator<T> {
  #cursor: Cursor<unknown> | undefined;
  readonly #sink: Sink<unknown>;
  readonly #held = new Sink<unknown>(HOLD);
  /** The pop waits for the next call: the body of `for (const group of chunkBy(generator, f))` has still to read `group`. */
  #unpopped = false;
  readonly #scans: boolean;

  /** It moves a copy of `cursor`. */
  constructor(cursor: Cursor<unknown>) {
    super();
    let sink = this.#held;
    for (let under; (under = cursor.peel?.(sink));) {
      cursor = under[0];
      sink = under[1];
    }
    this.#cursor = cursor.save();
    this.#sink = sink;
    this.#scans = cursor instanceof View && cursor.scannable();
  }

  next(): IteratorResult<T, undefined> {
    // One result object, made in one place, is one that the engine can do without.
    const done = !this.#advance();
    return unsafeCast({ value: done ? undefined : this.#held.value, done });
  }

  #advance(): boolean {
    const cursor = this.#cursor;
    const sink = this.#sink;
    if (!cursor) return false;
    try {
      if (this.#scans) {
        for (const view: View<unknown> = unsafeCast(cursor); view.count > 0;) {
          const index = view.start;
          view.popFront();
          if (sink.put(view.mapping.get(index))) return true;
        }
      } else {
        for (;;) {
          if (this.#unpopped) cursor.popFront();
          if (!(this.#unpopped = !cursor.empty())) break;
          if (sink.put(cursor.front())) return true;
        }
      }
    } catch (error) {
      this.#cursor = undefined;
      closeAndThrow([cursor], error);
    }
    this.return();
    return false;
  }

  return(): IteratorResult<T, undefined> {
    const cursor = this.#cursor;
    this.#cursor = undefined;
    if (cursor && cursor.flags & (CLOSABLE | LENT)) {
      try {
        if (this.#unpopped && cursor.flags & LENT && !cursor.empty()) cursor.popFront();
      } finally {
        closeAll([cursor]);
      }
    }
    return { value: undefined, done: true };
  }
}
