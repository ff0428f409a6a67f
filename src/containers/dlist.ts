import { UNSET } from "../core/cast.js";
import { ASSIGNABLE, BIDIRECTIONAL, FORWARD } from "../core/flags.js";
import { wrap } from "../core/handle.js";
import type { FiniteSource, ForwardRange, Range } from "../index.js";
import { checkOneValue } from "../shared/arguments/surplus.js";
import { elementsOf } from "./arguments.js";
import { Container, type ReadonlyContainer } from "./container.js";
import type { ExpectedSource } from "./expected.js";
import { readonlyView } from "./readonly.js";
import { link, Link, removePart, Ring, RingIterator, startOf, stopOf, unlink } from "./ring.js";

/**
 * A `DList` that can only be read. Its ranges are not assignable.
 *
 * @example
 * const view: ReadonlyDList<number> = new DList([1]);
 * view.front; // => 1
 */
export interface ReadonlyDList<T> extends ReadonlyContainer<T> {
  /** The last element. O(1). Throws a `RangeError` if there is none. */
  readonly back: T;
  /** A range over the elements. O(1). */
  toRange(): Range<T, "forward" | "bidirectional">;
  // To compare overloads the compiler reads `None` as `any`, so a `ReadonlyDList<Dog>` is a `ReadonlyDList<Animal>`.
  /** A shallow copy, which can be changed. O(n). */
  dup<None extends never = never>(): DList<T | None>;
  /** A shallow copy, which can be changed. O(n). */
  dup<None extends never = never>(): DList<T | None>;
}

/**
 * A doubly linked list. A range holds on to its first and last elements: it sees changes between them, and
 * throws a `RangeError` once either is removed.
 *
 * @example
 * const list = new DList([2, 3, 4]);
 * list.insertFront(1);
 * list.remove(take(drop(list, 1), 2)).front; // => 4
 * [...list]; // => [1, 4]
 *
 * @needs A finite source, or none.
 * @cost O(n) to build. Each member gives its own.
 */
export class DList<T> extends Container<T> implements ReadonlyDList<T> {
  /** It does not exist at run time. Being first, it is the member that an error about the element type names. */
  declare readonly " to allow a wider element, write it: new DList<T>(source)"?: (element: T) => void;
  readonly #ring = new Ring<T>("DList", new Link<T>(UNSET, UNSET, UNSET));

  /** Copies the elements of `source`. O(n). */
  constructor(source: ExpectedSource<T>);
  /** Copies the elements of `source`. O(n). */
  constructor(source?: FiniteSource<T>);
  constructor(source: FiniteSource<T> = []) {
    super("DList");
    insertAll(elementsOf<T>("DList", source), this.#ring.end);
  }

  /** Whether there is no element. O(1). */
  get empty(): boolean {
    return this.#ring.empty;
  }

  /** The first element. O(1). Throws a `RangeError` if there is none. Ranges survive a write, and see it. */
  get front(): T {
    return this.#ring.first("front").value;
  }
  set front(value: T) {
    this.#ring.first("front").value = value;
  }

  /** The last element. O(1). Throws a `RangeError` if there is none. Ranges survive a write, and see it. */
  get back(): T {
    return this.#ring.last("back").value;
  }
  set back(value: T) {
    this.#ring.last("back").value = value;
  }

  /** A range from the present first element to the present last. O(1). */
  toRange(): Range<T, "forward" | "bidirectional" | "assignable"> {
    return wrap("DList", this.#ring.cursor(FORWARD | BIDIRECTIONAL | ASSIGNABLE));
  }

  /** Visits the elements as a range does, but the body of the loop may remove the one that it is given. */
  [Symbol.iterator](): IterableIterator<T> {
    return new RingIterator(this.#ring);
  }

  /** A live view that cannot change the list, and whose ranges are not assignable. O(1). */
  asReadonly(): ReadonlyDList<T> {
    const ring = this.#ring;
    return readonlyView<ReadonlyDList<T>>("DList", this, {
      get back() {
        return ring.last("back").value;
      },
      toRange: () => wrap("DList", ring.cursor(FORWARD | BIDIRECTIONAL)),
      dup: () => this.dup(),
    });
  }

  /** A shallow copy. O(n). */
  dup(): DList<T> {
    return new DList<T>(this);
  }

  /** Prepends `value` and returns 1. O(1). Ranges survive. */
  insertFront(value: T): number {
    if (arguments.length > 1) checkOneValue("DList.insertFront", arguments);
    return insert(value, this.#ring.end.next);
  }

  /** Prepends the m elements of `source`, in their order, and returns m. O(m). Ranges survive. */
  insertFrontAll(source: FiniteSource<T>): number {
    return insertAll(elementsOf<T>("DList.insertFrontAll", source), this.#ring.end.next);
  }

  /** Appends `value` and returns 1. O(1). Ranges survive. */
  insertBack(value: T): number {
    if (arguments.length > 1) checkOneValue("DList.insertBack", arguments);
    return insert(value, this.#ring.end);
  }

  /** Appends the m elements of `source` and returns m. O(m). Ranges survive. */
  insertBackAll(source: FiniteSource<T>): number {
    return insertAll(elementsOf<T>("DList.insertBackAll", source), this.#ring.end);
  }

  /** Inserts `value` before `range` and returns 1. O(1). Ranges survive. */
  insertBefore(range: ForwardRange<T>, value: T): number {
    return insert(value, startOf(this.#ring.partOf("DList.insertBefore", range)));
  }

  /** Inserts the m elements of `source` before `range` and returns m. O(m). Ranges survive. */
  insertBeforeAll(range: ForwardRange<T>, source: FiniteSource<T>): number {
    const part = this.#ring.partOf("DList.insertBeforeAll", range);
    return insertAll(elementsOf<T>(part.name, source), startOf(part));
  }

  /** Inserts `value` after `range` and returns 1. O(1), or linear in the length of a `take`. Ranges survive. */
  insertAfter(range: ForwardRange<T>, value: T): number {
    return insert(value, stopOf(this.#ring.partOf("DList.insertAfter", range)));
  }

  /** Inserts the m elements of `source` after `range` and returns m. O(m), plus the length of a `take`. Ranges survive. */
  insertAfterAll(range: ForwardRange<T>, source: FiniteSource<T>): number {
    const part = this.#ring.partOf("DList.insertAfterAll", range);
    return insertAll(elementsOf<T>(part.name, source), stopOf(part));
  }

  /**
   * Removes and returns the first element. O(1). Throws a `RangeError` if there is none. Ranges survive unless
   * they start with it.
   */
  removeFront(): T {
    return unlink(this.#ring.first("removeFront"));
  }

  /**
   * Removes and returns the last element. O(1). Throws a `RangeError` if there is none. Ranges survive unless
   * they end with it.
   */
  removeBack(): T {
    return unlink(this.#ring.last("removeBack"));
  }

  /** Removes and returns the element that is cheapest to remove: as `removeBack`. */
  removeAny(): T {
    return unlink(this.#ring.last("removeAny"));
  }

  /**
   * Removes the elements of `range` and returns the range after them. O(1) for each. Ranges survive unless they
   * start or end with one of them.
   */
  remove(range: ForwardRange<T>): Range<T, "forward" | "bidirectional" | "assignable"> {
    const stop = removePart(this.#ring.partOf("DList.remove", range), unlink);
    return wrap("DList", this.#ring.cursor(FORWARD | BIDIRECTIONAL | ASSIGNABLE, stop));
  }

  /** Removes every element. O(1). No range survives. */
  clear(): void {
    this.#ring.clear();
  }
}

function insert<T>(value: T, next: Link<T>): number {
  link(new Link(value, next.previous, next));
  return 1;
}

function insertAll<T>(values: readonly T[], next: Link<T>): number {
  for (const value of values) insert(value, next);
  return values.length;
}
