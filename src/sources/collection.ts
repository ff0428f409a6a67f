import { Buffered } from "../core/buffered.js";
import { copyOf, unsafeCast } from "../core/cast.js";
import { Cursor, step } from "../core/cursor.js";
import { rangeError } from "../core/errors.js";
import { FORWARD, FRESH, LENGTH, LIVE } from "../core/flags.js";
import type { Sink } from "../core/sink.js";
import { IteratorCursor } from "./iterator.js";

type Collection<T> = Iterable<T> & { readonly size: number };

/**
 * A `Set` or a `Map`. Their iterators cannot be copied, so copies saved midway share a buffer.
 * `size` gives only the length: a cache may count entries that its iterator leaves out.
 */
export class CollectionCursor<T> extends Cursor<T> {
  private readonly name: string;
  private readonly collection: Collection<T>;
  private elements: Cursor<T> | undefined;
  private size: number;
  private position: number;

  constructor(name: string, collection: Collection<T>) {
    // The entries of a `Map` are tuples, which each read makes anew.
    super(FORWARD | LENGTH | LIVE | ("get" in collection ? FRESH : 0));
    this.name = name;
    this.collection = collection;
    this.elements = undefined;
    this.size = this.position = 0;
  }

  private checkSize(size: number): void {
    if (size !== this.collection.size) {
      throw rangeError(this.name, `a Set or Map changed size from ${size} to ${this.collection.size} under its range`);
    }
  }

  private started(): Cursor<T> {
    if (!this.elements) {
      this.size = this.collection.size;
      this.elements = new Buffered(new IteratorCursor(this.name, this.collection));
    }
    this.checkSize(this.size);
    return this.elements;
  }

  override length(): number {
    if (this.elements) this.checkSize(this.size);
    return this.collection.size - this.position;
  }
  empty(): boolean {
    // Asking does not start it, so the collection may still change.
    return (this.elements ? this.started() : new IteratorCursor(this.name, this.collection)).empty();
  }
  front(): T {
    const element = this.started().front();
    return this.flags & FRESH && Array.isArray(element) ? unsafeCast(element.slice()) : element;
  }
  popFront(): void {
    this.started().popFront();
    this.position++;
  }
  save(): this {
    const copy = copyOf(this);
    copy.elements = this.elements?.save();
    return copy;
  }

  override loop(sink: Sink<T>): boolean {
    if (this.elements) return step(this, sink);
    const { size } = this.collection;

    for (const element of this.collection) {
      if (sink.put(element)) return true;
      this.checkSize(size);
    }
    return false;
  }
}
