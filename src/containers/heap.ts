import { Cursor } from "../core/cursor.js";
import { rangeError } from "../core/errors.js";
import { LENGTH } from "../core/flags.js";
import type { View } from "../core/view.js";
import type { Comparator } from "../index.js";
import { ContainerIterator, result } from "./iterator.js";

/** Where a heap keeps its elements. */
export interface Store<T> {
  at(index: number): T;
  setAt(index: number, value: T): void;
  /** Fills the slot after the heap's last. */
  grow(index: number, value: T): void;
  /** Gives up the heap's last slot, at `index`, after `removed` has left the heap. */
  shrink(index: number, removed: T): void;
  clear(): void;
  /** The first `length` elements, which are all that the heap has. */
  copy(length: number): T[];
}

export class ArrayStore<T> implements Store<T> {
  private readonly items: T[];

  constructor(items: T[]) {
    this.items = items;
  }

  at(index: number): T {
    return this.items[index];
  }
  setAt(index: number, value: T): void {
    this.items[index] = value;
  }
  grow(_index: number, value: T): void {
    this.items.push(value);
  }
  shrink(): void {
    this.items.pop();
  }
  clear(): void {
    this.items.length = 0;
  }
  copy(): T[] {
    return this.items.slice();
  }
}

/** A user's range. Removed elements stay in it, after the heap, so that draining the heap sorts it. */
export class AdoptedStore<T> implements Store<T> {
  private readonly view: View<T>;

  constructor(view: View<T>) {
    this.view = view;
  }

  at(index: number): T {
    return this.view.at(index);
  }
  setAt(index: number, value: T): void {
    this.view.setAt(index, value);
  }
  grow(index: number, value: T): void {
    this.view.setAt(index, value);
  }
  shrink(index: number, removed: T): void {
    this.view.setAt(index, removed);
  }
  clear(): void {
    // The elements are the user's.
  }
  copy(length: number): T[] {
    return Array.from({ length }, (_, index) => this.view.at(index));
  }
}

/**
 * A max-heap without argument checks. Each change makes all its comparisons before it moves anything, so a
 * comparator sees a whole heap, and leaves one if it throws.
 */
export class Heap<T> {
  readonly store: Store<T>;
  readonly compare: Comparator<T>;
  length: number;
  /** Counts the changes, each of which ends every range. */
  version = 0;
  comparing = false;

  constructor(store: Store<T>, length: number, compare: Comparator<T>) {
    this.store = store;
    this.length = length;
    this.compare = compare;
  }

  /** Puts a store in heap order, in O(n). */
  heapify(): this {
    const { store, length } = this;
    for (let top = (length >>> 1) - 1; top >= 0; top--) this.sink(store.at(top), top, length);
    return this;
  }

  copy(): Heap<T> {
    return new Heap(new ArrayStore(this.store.copy(this.length)), this.length, this.compare);
  }

  insert(value: T): void {
    const { store, length } = this;
    const place = this.climb(value, length);
    store.grow(length, value);
    for (let index = length; index > place; index = parentOf(index)) store.setAt(index, store.at(parentOf(index)));
    store.setAt(place, value);
    this.length++;
    this.version++;
  }

  removeFront(): T {
    const { store } = this;
    const last = this.length - 1;
    const front = store.at(0);
    this.sink(store.at(last), 0, last);
    store.shrink(last, front);
    this.length = last;
    return front;
  }

  /** Whether `value` comes before the largest element. */
  isBelowFront(value: T): boolean {
    const { compare } = this;
    this.comparing = true;
    try {
      return compare(value, this.store.at(0)) < 0;
    } finally {
      this.comparing = false;
    }
  }

  clear(): void {
    this.store.clear();
    this.length = 0;
    this.version++;
  }

  /** Overwrites the element at `top` with `value`, and restores the order among the first `length`. */
  sink(value: T, top: number, length: number): void {
    const { store } = this;
    let carried = value;
    for (let index = this.descend(value, top, length); index > top; index = parentOf(index)) {
      const displaced = store.at(index);
      store.setAt(index, carried);
      carried = displaced;
    }
    store.setAt(top, carried);
    this.version++;
  }

  /** Where `value` belongs on the way up from `index`. */
  private climb(value: T, index: number): number {
    const { store, compare } = this;
    this.comparing = true;
    try {
      while (index > 0 && compare(store.at(parentOf(index)), value) < 0) index = parentOf(index);
      return index;
    } finally {
      this.comparing = false;
    }
  }

  /** Where `value` belongs below `top`. That is usually near a leaf, so going there and back halves the comparisons. */
  private descend(value: T, top: number, length: number): number {
    const { store, compare } = this;
    let index = top;
    this.comparing = true;
    try {
      for (let child = 2 * top + 1; child < length; child = 2 * index + 1) {
        // Adding the answer spares the processor a branch that it would guess wrong half of the time.
        index = child + 1 < length ? child + Number(compare(store.at(child), store.at(child + 1)) < 0) : child;
      }
      while (index > top && compare(store.at(index), value) < 0) index = parentOf(index);
      return index;
    } finally {
      this.comparing = false;
    }
  }
}

function parentOf(index: number): number {
  return (index - 1) >> 1;
}

/** Reads a heap from its largest element down, by draining a copy that it makes on reaching the second. */
export class HeapCursor<T> extends Cursor<T> {
  private readonly heap: Heap<T>;
  private readonly version: number;
  private rest: Heap<T> | undefined;
  private left: number;
  /** Pops that have not yet been made on `rest`. They call the comparator, so they wait for the next read. */
  private owed = 0;

  constructor(heap: Heap<T>) {
    super(LENGTH);
    this.heap = heap;
    this.version = heap.version;
    this.rest = undefined;
    this.left = heap.length;
  }

  override length(): number {
    if (this.left > 0 && this.version !== this.heap.version) {
      throw rangeError("BinaryHeap", "the heap changed under its range; get a new range");
    }
    return this.left;
  }
  empty(): boolean {
    return this.length() === 0;
  }
  front(): T {
    this.length();
    for (; this.owed > 0; this.owed--) (this.rest ??= this.heap.copy()).removeFront();
    return (this.rest ?? this.heap).store.at(0);
  }
  popFront(): void {
    this.left--;
    this.owed++;
  }
  save(): this {
    return this;
  }
}

export class HeapIterator<T> extends ContainerIterator<T> {
  readonly #cursor: HeapCursor<T>;

  constructor(heap: Heap<T>) {
    super();
    this.#cursor = new HeapCursor(heap);
  }

  next(): IteratorResult<T, undefined> {
    const cursor = this.#cursor;
    const done = cursor.empty();
    const value = done ? undefined : cursor.front();
    if (!done) cursor.popFront();
    return result(value, done);
  }
}
