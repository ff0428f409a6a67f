import { copyOf, unsafeCast, UNSET } from "../core/cast.js";
import { Cursor, step } from "../core/cursor.js";
import { rangeError } from "../core/errors.js";
import { FORWARD, LENGTH } from "../core/flags.js";
import type { Sink } from "../core/sink.js";
import { IteratorCursor } from "./iterator.js";

/** A trait: `chain(set, a).length` follows the `Set` as it grows, so nothing may keep a length that it has asked for. */
export const LIVE = 32768;

type Collection<T> = Iterable<T> & { readonly size: number };

/** A place in the collection. It gains `value` and `next` together, from the first copy that gets there. */
interface Place<T> {
  value: T;
  next?: Place<T>;
}

/**
 * A `Set` or a `Map`. Their iterators cannot be copied, so copies saved midway share one, and the places that it has
 * passed. `size` gives only the length: a cache may count entries that its iterator leaves out.
 */
export class CollectionCursor<T> extends Cursor<T> {
  private readonly name: string;
  private readonly source: Collection<T>;
  private iterator: Cursor<T> = UNSET;
  /** Missing until the first read, as the collection may change up to then. */
  private place: Place<T> | undefined = undefined;
  private size = 0;
  private position = 0;

  constructor(name: string, collection: Collection<T>) {
    super(FORWARD | LENGTH | LIVE);
    this.name = name;
    this.source = collection;
  }

  private checkSize(size: number): void {
    if (size !== this.source.size) {
      throw rangeError(this.name, `a Set or Map changed size from ${size} to ${this.source.size} under its range`);
    }
  }

  /** The front's place, which has no `next` if the collection has ended. */
  private here(): Place<T> {
    if (!this.place) {
      this.size = this.source.size;
      this.iterator = new IteratorCursor(this.name, this.source);
      this.place = { value: UNSET };
    }
    this.checkSize(this.size);
    const { place, iterator } = this;
    if (!place.next && !iterator.empty()) {
      place.value = iterator.front();
      place.next = { value: UNSET };
      iterator.popFront();
    }
    return place;
  }

  override length(): number {
    if (this.place) this.checkSize(this.size);
    return this.source.size - this.position;
  }
  empty(): boolean {
    return !(this.place ? this : this.save()).here().next;
  }
  front(): T {
    const { value } = this.here();
    // The entries of a `Map` are tuples, which each read makes anew.
    return Array.isArray(value) && "get" in this.source ? unsafeCast(value.slice()) : value;
  }
  popFront(): void {
    this.place = this.here().next;
    this.position++;
  }
  save(): this {
    return copyOf(this);
  }

  override loop(sink: Sink<T>): boolean {
    if (this.place) return step(this, sink);
    const { size } = this.source;

    for (const element of this.source) {
      if (sink.put(element)) return true;
      this.checkSize(size);
    }
    return false;
  }
}
