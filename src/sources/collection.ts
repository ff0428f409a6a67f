import { Buffered } from "../core/buffered.js";
import { copyOf } from "../core/cast.js";
import { Cursor, step } from "../core/cursor.js";
import { rangeError } from "../core/errors.js";
import { FORWARD, LENGTH } from "../core/flags.js";
import type { Sink } from "../core/sink.js";
import { IteratorCursor } from "./iterator.js";

type Collection<T> = Iterable<T> & { readonly size: number };

/** A `Set` or a `Map`. Their iterators cannot be copied, so copies saved midway share a buffer. */
export class CollectionCursor<T> extends Cursor<T> {
  private readonly name: string;
  private readonly collection: Collection<T>;
  private elements: Cursor<T> | undefined;
  private size: number;
  private position: number;

  constructor(name: string, collection: Collection<T>) {
    super(FORWARD | LENGTH);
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
      this.elements = new Buffered(new IteratorCursor(this.collection));
    }
    this.checkSize(this.size);
    return this.elements;
  }

  override length(): number {
    if (this.elements) this.checkSize(this.size);
    return this.collection.size - this.position;
  }
  empty(): boolean {
    return this.length() === 0;
  }
  front(): T {
    return this.started().front();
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
    let left = size;
    for (const element of this.collection) {
      if (sink.put(element)) return true;
      this.checkSize(size);
      if (--left === 0) break;
    }
    return false;
  }
}
