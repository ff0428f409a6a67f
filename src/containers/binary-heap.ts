import { unsafeCast } from "../core/cast.js";
import { checkCount, checkOptions, rangeError } from "../core/errors.js";
import { ASSIGNABLE, FINITE, RANDOM_ACCESS } from "../core/flags.js";
import { wrap } from "../core/handle.js";
import type { View } from "../core/view.js";
import type { AssignableRandomAccessSource, Comparator, ElementType, FiniteSource, Range } from "../index.js";
import { checkOneValue } from "../shared/arguments/surplus.js";
import { comparator } from "../shared/sorted/order.js";
import { open } from "../sources/open.js";
import { elementsOf } from "./arguments.js";
import { Container, emptyError, type ReadonlyContainer } from "./container.js";
import type { ExpectedSource } from "./expected.js";
import { AdoptedStore, ArrayStore, Heap, HeapCursor, HeapIterator } from "./heap.js";
import { defaultOrder, reentryError } from "./order.js";
import type { OrderArguments } from "./order-arguments.js";
import { readonlyView } from "./readonly.js";

const general = /* @__PURE__ */ defaultOrder("BinaryHeap");

/** A heap picks a child without branching, so it gains from an order of numbers that does not branch either. */
function heapOrder(a: unknown, b: unknown): number {
  return typeof a === "number" && typeof b === "number" && !Number.isNaN(a - b) ? a - b : general(a, b);
}

/**
 * A `BinaryHeap` that can only be read.
 *
 * @example
 * const view: ReadonlyBinaryHeap<number> = new BinaryHeap([1]);
 * view.front; // => 1
 */
export interface ReadonlyBinaryHeap<T> extends ReadonlyContainer<T> {
  /** The number of elements. O(1). */
  readonly length: number;
  /** The most elements that the heap can hold, or `Infinity`. O(1). */
  readonly capacity: number;
  /** A single pass over the elements, largest first. */
  toRange(): Range<T, "length">;
  /** A shallow copy, which can be changed. O(n). */
  dup(): BinaryHeap<T>;
}

/**
 * A priority queue whose front is its largest element. Its range is a single pass from the largest down, which
 * leaves the heap as it is, and throws a `RangeError` once the heap has changed.
 *
 * @example
 * const heap = new BinaryHeap([2, 9, 4]);
 * heap.insert(7);
 * heap.removeFront(); // => 9
 * [...heap]; // => [7, 4, 2]
 *
 * @needs A finite source, or none; a comparator unless `<` orders the elements.
 * @cost O(n) to build. Each member gives its own.
 */
export class BinaryHeap<T> extends Container<T> implements ReadonlyBinaryHeap<T> {
  #heap: Heap<T>;
  #capacity: number;

  /**
   * Copies the elements of `source`. O(n). The comparator may be left out for numbers, bigints, strings and dates.
   * With a `capacity`, the heap never holds more elements than that.
   */
  constructor(
    source: ExpectedSource<T>,
    compare: Comparator<NoInfer<T>>,
    options?: { readonly capacity?: number | undefined },
  );
  /**
   * Copies the elements of `source`. O(n). The comparator may be left out for numbers, bigints, strings and dates.
   * With a `capacity`, the heap never holds more elements than that.
   */
  constructor(
    source?: FiniteSource<T>,
    ...[compare, options]: OrderArguments<T, { readonly capacity?: number | undefined }>
  );
  constructor(
    source: FiniteSource<T> = [],
    ...[compare, options]: OrderArguments<T, { readonly capacity?: number | undefined }>
  ) {
    super("BinaryHeap");
    const order = orderOf("BinaryHeap", compare);
    const { capacity = Infinity } = checkOptions("BinaryHeap", options);
    if (capacity !== Infinity) checkCount("BinaryHeap", "the capacity", capacity);
    const items = elementsOf<T>("BinaryHeap", source);
    if (items.length > capacity) throw fullError("BinaryHeap", items.length, capacity);
    this.#heap = new Heap(new ArrayStore(items), items.length, order).heapify();
    this.#capacity = capacity;
  }

  /**
   * A heap that keeps its elements in `store`, and whose capacity is the length of `store`. It starts with the first
   * `length` elements, by default all, and reorders them in place. O(n). Each removed element is put just after
   * the heap, so draining it leaves them in ascending order. Do not write to `store` while the heap is in use.
   *
   * @example
   * const store = [2, 9, 4];
   * const heap = BinaryHeap.adopt(store);
   * while (!heap.empty) heap.removeFront();
   * store; // => [2, 4, 9]
   */
  static adopt<S extends AssignableRandomAccessSource>(
    store: S,
    ...[compare, options]: OrderArguments<ElementType<S>, { readonly length?: number | undefined }>
  ): BinaryHeap<ElementType<S>> {
    const name = "BinaryHeap.adopt";
    const order = orderOf(name, compare);
    const view: View<ElementType<S>> = unsafeCast(open(name, store, RANDOM_ACCESS | ASSIGNABLE | FINITE).save());
    const { length = view.count } = checkOptions(name, options);
    checkCount(name, "the length", length, 0, view.count);
    return BinaryHeap.#around(new Heap(new AdoptedStore(view), length, order).heapify(), view.count);
  }

  static #around<T>(heap: Heap<T>, capacity: number): BinaryHeap<T> {
    const result: BinaryHeap<T> = unsafeCast(new BinaryHeap<number>());
    result.#heap = heap;
    result.#capacity = capacity;
    return result;
  }

  /** Whether there is no element. O(1). */
  get empty(): boolean {
    return this.#heap.length === 0;
  }

  /** The number of elements. O(1). */
  get length(): number {
    return this.#heap.length;
  }

  /** The most elements that the heap can hold, or `Infinity`. O(1). */
  get capacity(): number {
    return this.#capacity;
  }

  /** The largest element. O(1). Throws a `RangeError` if there is none. */
  get front(): T {
    if (this.empty) throw emptyError("BinaryHeap", "front");
    return this.#heap.store.at(0);
  }

  /**
   * A single pass over the elements, largest first. O(1) to build, and O(log n) for each element after one linear
   * copy of the store on reaching the second.
   */
  toRange(): Range<T, "length"> {
    return wrap("BinaryHeap", new HeapCursor(this.#heap));
  }

  /** Visits the elements as a range does: largest first, and without draining the heap. */
  [Symbol.iterator](): IterableIterator<T> {
    return new HeapIterator(this.#heap);
  }

  /** A live view that cannot change the heap. O(1). */
  asReadonly(): ReadonlyBinaryHeap<T> {
    const heap = this.#heap;
    return readonlyView<ReadonlyBinaryHeap<T>>("BinaryHeap", this, {
      get length() {
        return heap.length;
      },
      capacity: this.#capacity,
      toRange: () => this.toRange(),
      dup: () => this.dup(),
    });
  }

  /** A shallow copy with the same comparator and capacity, and a store of its own. O(n). */
  dup(): BinaryHeap<T> {
    return BinaryHeap.#around(this.#heap.copy(), this.#capacity);
  }

  /** Adds `value` and returns 1. Amortised O(log n). Throws a `RangeError` if the heap is full. No range survives. */
  insert(value: T): number {
    if (arguments.length > 1) checkOneValue("BinaryHeap.insert", arguments);
    this.#withRoom("BinaryHeap.insert", 1).insert(value);
    return 1;
  }

  /**
   * Adds the m elements of `source` and returns m. O(m log(n + m)). Throws a `RangeError`, and adds none, if they
   * do not fit. No range survives.
   */
  insertAll(source: FiniteSource<T>): number {
    const values = elementsOf<T>("BinaryHeap.insertAll", source);
    const heap = this.#withRoom("BinaryHeap.insertAll", values.length);
    for (const value of values) heap.insert(value);
    return values.length;
  }

  /**
   * Adds `value` if there is room, or else in place of the largest element if it is smaller than that, so a full
   * heap keeps the smallest that it has been offered. Returns whether it did. O(log n). Ranges survive only if not.
   */
  conditionalInsert(value: T): boolean {
    const heap = this.#idle("BinaryHeap.conditionalInsert");
    if (heap.length < this.#capacity) heap.insert(value);
    else if (heap.length > 0 && heap.isBelowFront(value)) heap.sink(value, 0, heap.length);
    else return false;
    return true;
  }

  /** Removes and returns the largest element. O(log n). Throws a `RangeError` if there is none. No range survives. */
  removeFront(): T {
    if (this.empty) throw emptyError("BinaryHeap", "removeFront");
    return this.#idle("BinaryHeap.removeFront").removeFront();
  }

  /** As `removeFront`. */
  removeAny(): T {
    if (this.empty) throw emptyError("BinaryHeap", "removeAny");
    return this.#idle("BinaryHeap.removeAny").removeFront();
  }

  /**
   * Removes and returns the largest element, and adds `value`. O(log n). Throws a `RangeError` if the heap is
   * empty. No range survives.
   */
  replaceFront(value: T): T {
    if (this.empty) throw emptyError("BinaryHeap", "replaceFront");
    const { front } = this;
    this.#idle("BinaryHeap.replaceFront").sink(value, 0, this.length);
    return front;
  }

  /** Removes every element, but leaves an adopted store as it is. O(1). No range survives. */
  clear(): void {
    this.#idle("BinaryHeap.clear").clear();
  }

  #idle(name: string): Heap<T> {
    if (this.#heap.comparing) throw reentryError(name);
    return this.#heap;
  }

  #withRoom(name: string, count: number): Heap<T> {
    const heap = this.#idle(name);
    if (heap.length + count > this.#capacity) throw fullError(name, heap.length + count, this.#capacity);
    return heap;
  }
}

function orderOf<T>(name: string, compare: Comparator<T> | undefined): Comparator<T> {
  return compare === undefined ? heapOrder : comparator(name, compare);
}

function fullError(name: string, length: number, capacity: number): RangeError {
  return rangeError(name, `${length} elements do not fit a capacity of ${capacity}`);
}
