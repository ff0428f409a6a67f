import { unsafeCast, UNSET } from "../core/cast.js";
import { Cursor } from "../core/cursor.js";
import { describe, typeError } from "../core/errors.js";
import { CLOSABLE } from "../core/flags.js";
import type { Sink } from "../core/sink.js";

type IterableOrIterator<T> = Partial<Iterable<T> & Iterator<T>>;

/** The next element has not been asked for. */
const BETWEEN = 0;
/** Inside `next()`. It stays so if that throws or says that it is done: such an iterator gets no `return()`. */
const PULLING = 1;
const HOLDING = 2;
const FINISHED = 3;

/** A single pass over an iterable or an iterator. It holds at most the one element that was asked about. */
export class IteratorCursor<T> extends Cursor<T> {
  private readonly name: string;
  private readonly source: IterableOrIterator<T>;
  private iterator: Iterator<T> | undefined = undefined;
  private next: (() => IteratorResult<T>) | undefined = undefined;
  private state = BETWEEN;
  private value: T = UNSET;

  constructor(name: string, source: IterableOrIterator<T>) {
    super(CLOSABLE);
    this.name = name;
    this.source = source;
  }

  private start(): () => IteratorResult<T> {
    const { source } = this;
    this.iterator = source[Symbol.iterator] ? source[Symbol.iterator]?.() : unsafeCast(source);
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is read once, as `for...of` does, and called on the iterator
    const next = this.iterator?.next;
    if (typeof next !== "function") throw typeError(this.name, `expected an iterator, got ${describe(this.iterator)}`);
    return (this.next = next);
  }

  empty(): boolean {
    if (this.state !== BETWEEN) return this.state !== HOLDING;
    this.state = PULLING;
    const result = (this.next ?? this.start()).call(this.iterator);
    if (result?.done === undefined && (Object(result) !== result || "then" in result)) {
      throw typeError(this.name, `an iterator's next() must return { value, done }, got ${describe(result)}`);
    }
    if (result.done) return true;
    if (this.state === PULLING) {
      this.value = result.value;
      this.state = HOLDING;
      return false;
    }
    // It was closed from inside `next()`, where a generator cannot take a `return()`.
    this.iterator?.return?.();
    return true;
  }

  front(): T {
    this.empty();
    return this.value;
  }

  popFront(): void {
    if (!this.empty()) this.state = BETWEEN;
    this.value = UNSET;
  }

  save(): this {
    return this;
  }

  override loop(sink: Sink<T>): boolean {
    while (!this.empty()) {
      this.state = BETWEEN;
      if (sink.put(this.value)) return true;
    }
    return false;
  }

  override close(): void {
    const { state, source } = this;
    this.state = FINISHED;
    // An iterable that was never started has no iterator to close, unless it is one itself.
    if (state === BETWEEN || state === HOLDING) (this.iterator ?? (source.next && source))?.return?.();
  }
}
