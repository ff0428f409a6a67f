import { unsafeCast, UNSET } from "../core/cast.js";
import { Cursor } from "../core/cursor.js";
import { CLOSABLE } from "../core/flags.js";
import type { Sink } from "../core/sink.js";

type IterableOrIterator<T> = Partial<Iterable<T> & Iterator<T>>;

/** A single pass over an iterable or an iterator. It holds at most the one element that was asked about. */
export class IteratorCursor<T> extends Cursor<T> {
  private readonly source: IterableOrIterator<T>;
  private iterator: Iterator<T> | undefined;
  private finished: boolean;
  private holding: boolean;
  private held: T;

  constructor(source: IterableOrIterator<T>) {
    super(CLOSABLE);
    this.source = source;
    this.iterator = undefined;
    this.finished = this.holding = false;
    this.held = UNSET;
  }

  private start(): Iterator<T> {
    return (this.iterator ??= this.source[Symbol.iterator]?.() ?? unsafeCast<Iterator<T>>(this.source));
  }

  empty(): boolean {
    if (this.holding) return false;
    if (this.finished) return true;
    // An iterator whose `next()` throws has finished, and gets no `return()`.
    this.finished = true;
    const result = this.start().next();
    if (result.done) return true;
    this.held = result.value;
    this.finished = false;
    this.holding = true;
    return false;
  }
  front(): T {
    this.empty();
    return this.held;
  }
  popFront(): void {
    this.empty();
    this.holding = false;
    this.held = UNSET;
  }
  save(): this {
    return this;
  }

  override loop(sink: Sink<T>): boolean {
    if (this.empty()) return false;
    const iterator = this.start();
    this.holding = false;
    for (let element = this.held; !sink.put(element);) {
      // A callback may have closed it.
      if (this.finished) return false;
      this.finished = true;
      const result = iterator.next();
      if (result.done) return false;
      element = result.value;
      this.finished = false;
    }
    return true;
  }

  override close(): void {
    this.holding = false;
    if (this.finished) return;
    this.finished = true;
    // An iterable that was never started has no iterator to close, unless it is one itself.
    (this.iterator ?? (this.source.next && this.source))?.return?.();
  }
}
