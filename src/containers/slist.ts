import { ASSIGNABLE, FORWARD } from "../core/flags.js";
import { wrap } from "../core/handle.js";
import type { FiniteSource, ForwardRange, Range } from "../index.js";
import { checkOneValue } from "../shared/arguments/surplus.js";
import { elementsOf, type Part, partOf } from "./arguments.js";
import { Container, emptyError, type ReadonlyContainer } from "./container.js";
import type { ExpectedSource } from "./expected.js";
import { readonlyView } from "./readonly.js";
import { Bead, Strand, StrandCursor, StrandIterator } from "./strand.js";

/**
 * An `SList` that can only be read. Its ranges are not assignable.
 *
 * @example
 * const view: ReadonlySList<number> = new SList([1]);
 * view.front; // => 1
 */
export interface ReadonlySList<T> extends ReadonlyContainer<T> {
  /** A range over the elements. O(1). */
  toRange(): Range<T, "forward">;
  // To compare overloads the compiler reads `None` as `any`, so a `ReadonlySList<Dog>` is a `ReadonlySList<Animal>`.
  /** A shallow copy, which can be changed. O(n). */
  dup<None extends never = never>(): SList<T | None>;
  /** A shallow copy, which can be changed. O(n). */
  dup<None extends never = never>(): SList<T | None>;
}

/**
 * A singly linked list. A range holds on to its first element and runs to the end of the list: it sees changes
 * after that element, and throws a `RangeError` once that element is removed.
 *
 * @example
 * const list = new SList([1, 3]);
 * list.insertAfter(take(list, 1), 2);
 * list.reverse();
 * [...list]; // => [3, 2, 1]
 *
 * @needs A finite source, or none.
 * @cost O(n) to build. Each member gives its own.
 */
export class SList<T> extends Container<T> implements ReadonlySList<T> {
  /** It does not exist at run time. Being first, it is the member that an error about the element type names. */
  declare readonly " to allow a wider element, write it: new SList<T>(source)"?: (element: T) => void;
  readonly #strand = new Strand<T>();
  readonly #head = this.#strand.head;

  /** Copies the elements of `source`, in their order. O(n). */
  constructor(source: ExpectedSource<T>);
  /** Copies the elements of `source`, in their order. O(n). */
  constructor(source?: FiniteSource<T>);
  constructor(source: FiniteSource<T> = []) {
    super("SList");
    insertAll(elementsOf<T>("SList", source), this.#head);
  }

  /** Whether there is no element. O(1). */
  get empty(): boolean {
    return this.#head.next === undefined;
  }

  /** The first element. O(1). Throws a `RangeError` if there is none. Ranges survive a write, and see it. */
  get front(): T {
    return this.#first("front").value;
  }
  set front(value: T) {
    this.#first("front").value = value;
  }

  /** A range from the present first element to the end of the list. O(1). */
  toRange(): Range<T, "forward" | "assignable"> {
    return this.#rangeAfter(this.#head, FORWARD | ASSIGNABLE);
  }

  /** Visits the elements as a range does, but the body of the loop may remove the one that it is given. */
  [Symbol.iterator](): IterableIterator<T> {
    return new StrandIterator(this.#strand);
  }

  /** A live view that cannot change the list, and whose ranges are not assignable. O(1). */
  asReadonly(): ReadonlySList<T> {
    return readonlyView<ReadonlySList<T>>("SList", this, {
      toRange: () => this.#rangeAfter(this.#head, FORWARD),
      dup: () => this.dup(),
    });
  }

  /** A shallow copy. O(n). */
  dup(): SList<T> {
    return new SList<T>(this);
  }

  /** Prepends `value` and returns 1. O(1). Ranges survive. */
  insertFront(value: T): number {
    if (arguments.length > 1) checkOneValue("SList.insertFront", arguments);
    return insert(value, this.#head);
  }

  /** Prepends the m elements of `source`, in their order, and returns m. O(m). Ranges survive. */
  insertFrontAll(source: FiniteSource<T>): number {
    return insertAll(elementsOf<T>("SList.insertFrontAll", source), this.#head);
  }

  /**
   * Inserts `value` after `range` and returns 1. Linear in the length of `range`, or of the list if `range` is
   * empty. Ranges survive.
   */
  insertAfter(range: ForwardRange<T>, value: T): number {
    return insert(value, this.#lastOf(this.#partOf("SList.insertAfter", range)));
  }

  /** Inserts the m elements of `source` after `range` and returns m. O(m) more than `insertAfter`. Ranges survive. */
  insertAfterAll(range: ForwardRange<T>, source: FiniteSource<T>): number {
    const part = this.#partOf("SList.insertAfterAll", range);
    return insertAll(elementsOf<T>(part.name, source), this.#lastOf(part));
  }

  /**
   * Removes and returns the first element. O(1). Throws a `RangeError` if there is none. Ranges survive unless
   * they start with it.
   */
  removeFront(): T {
    return unlink(this.#head, this.#first("removeFront"));
  }

  /** Removes and returns the element that is cheapest to remove: as `removeFront`. */
  removeAny(): T {
    return unlink(this.#head, this.#first("removeAny"));
  }

  /**
   * Removes the elements of `range` and returns the range after them. Linear in the distance from the front to
   * its end. Ranges survive unless they start with one of them.
   */
  linearRemove(range: ForwardRange<T>): Range<T, "forward" | "assignable"> {
    const part = this.#partOf("SList.linearRemove", range);
    const before = this.#before(part);
    for (let left = part.limit; left > 0 && before.next; left--) unlink(before, before.next);
    return this.#rangeAfter(before, FORWARD | ASSIGNABLE);
  }

  /** Reverses the list in place. Linear. No range survives. */
  reverse(): void {
    let reversed: Bead<T> | undefined;
    for (let node = this.#head.next; node;) {
      const { next } = node;
      node.next = reversed;
      reversed = node;
      node = next;
    }
    this.#head.next = reversed;
    this.#strand.epoch++;
  }

  /** Removes every element. O(1). No range survives. */
  clear(): void {
    this.#head.next = undefined;
    this.#strand.epoch++;
  }

  #first(member: string): Bead<T> {
    const { next } = this.#head;
    if (next === undefined) throw emptyError("SList", member);
    return next;
  }

  #rangeAfter<R>(node: Bead<T>, capabilities: number): R {
    return wrap("SList", new StrandCursor(capabilities, this.#strand, node.next));
  }

  #partOf(name: string, range: unknown): Part<StrandCursor<T>> {
    return partOf(
      name,
      range,
      (cursor): cursor is StrandCursor<T> => cursor instanceof StrandCursor && cursor.strand === this.#strand,
    );
  }

  /** The node before a range argument, which takes a search from the front. */
  #before({ name, cursor }: Part<StrandCursor<T>>): Bead<T> {
    const first = cursor.node && cursor.first(name);
    let node = this.#head;
    while (node.next && node.next !== first) node = node.next;
    return node;
  }

  /** The last node of a range argument, or the node before the place that an empty one marks. */
  #lastOf(part: Part<StrandCursor<T>>): Bead<T> {
    if (part.limit === 0 || !part.cursor.node) return this.#before(part);
    let node = part.cursor.first(part.name);
    for (let left = part.limit; left > 1 && node.next; left--) node = node.next;
    return node;
  }
}

function insert<T>(value: T, before: Bead<T>): number {
  before.next = new Bead(value, before.next);
  return 1;
}

function insertAll<T>(values: readonly T[], before: Bead<T>): number {
  for (let index = values.length - 1; index >= 0; index--) insert(values[index], before);
  return values.length;
}

function unlink<T>(before: Bead<T>, node: Bead<T>): T {
  before.next = node.next;
  node.next = node;
  return node.value;
}
