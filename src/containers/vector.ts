import { unsafeCast } from "../core/cast.js";
import type { Cursor } from "../core/cursor.js";
import { checkCount } from "../core/errors.js";
import { ARRAY, READONLY_ARRAY } from "../core/flags.js";
import { wrap } from "../core/handle.js";
import { isView, View } from "../core/view.js";
import type { FiniteSource, ForwardRange, Range } from "../index.js";
import { checkOneValue } from "../shared/arguments/surplus.js";
import { elementsOf, type Part, partOf } from "./arguments.js";
import { Container, emptyError, type ReadonlyContainer } from "./container.js";
import type { ExpectedSource } from "./expected.js";
import { readonlyView } from "./readonly.js";
import { SlotIterator, SlotMapping, Slots } from "./slots.js";

type SlotView<T> = View<T> & { mapping: SlotMapping<T> };

/** Spread arguments go on the stack, so only a few values may be spliced in that way. */
const MAX_SPREAD = 1000;

/**
 * A `Vector` that can only be read. Its ranges are not assignable.
 *
 * @example
 * const view: ReadonlyVector<number> = new Vector([1]);
 * view.front; // => 1
 */
export interface ReadonlyVector<T> extends ReadonlyContainer<T> {
  /** The last element. O(1). Throws a `RangeError` if there is none. */
  readonly back: T;
  /** The number of elements. O(1). */
  readonly length: number;
  /** The element at `index`. O(1). Throws a `RangeError` out of bounds. */
  opIndex(index: number): T;
  /** A range over the elements. O(1). */
  toRange(): Range<T, "forward" | "bidirectional" | "length" | "randomAccess" | "slicing">;
  // To compare overloads the compiler reads `None` as `any`, so a `ReadonlyVector<Dog>` is a `ReadonlyVector<Animal>`.
  /** A shallow copy, which can be changed. O(n). */
  dup<None extends never = never>(): Vector<T | None>;
  /** A shallow copy, which can be changed. O(n). */
  dup<None extends never = never>(): Vector<T | None>;
}

/**
 * A growable array. Its range has every capability but `infinite`, and throws a `RangeError` on reaching an
 * element that was removed or moved after the range was made.
 *
 * @example
 * const vector = new Vector([1, 2, 3]);
 * vector.insertBack(4);
 * vector.linearRemove(vector.toRange().opSlice(1, 3));
 * [...vector]; // => [1, 4]
 *
 * @needs A finite source, or none.
 * @cost O(n) to build. Each member gives its own.
 */
export class Vector<T> extends Container<T> implements ReadonlyVector<T> {
  /** It does not exist at run time. Being first, it is the member that an error about the element type names. */
  declare readonly " to allow a wider element, write it: new Vector<T>(source)"?: (element: T) => void;
  readonly #items: T[];
  readonly #slots: Slots<T>;

  /** Copies the elements of `source`. O(n). */
  constructor(source: ExpectedSource<T>);
  /** Copies the elements of `source`. O(n). */
  constructor(source?: FiniteSource<T>);
  constructor(source: FiniteSource<T> = []) {
    super("Vector");
    this.#items = elementsOf("Vector", source);
    this.#slots = new Slots(this.#items);
  }

  /** Whether there is no element. O(1). */
  get empty(): boolean {
    return this.#items.length === 0;
  }

  /** The number of elements. O(1). */
  get length(): number {
    return this.#items.length;
  }

  /** The first element. O(1). Throws a `RangeError` if there is none. Ranges survive a write, and see it. */
  get front(): T {
    this.#lastIndex("front");
    return this.#items[0];
  }
  set front(value: T) {
    this.#lastIndex("front");
    this.#items[0] = value;
  }

  /** The last element. O(1). Throws a `RangeError` if there is none. Ranges survive a write, and see it. */
  get back(): T {
    return this.#items[this.#lastIndex("back")];
  }
  set back(value: T) {
    this.#items[this.#lastIndex("back")] = value;
  }

  /** The element at `index`. O(1). Throws a `RangeError` out of bounds. */
  opIndex(index: number): T {
    this.#checkIndex("Vector.opIndex", index);
    return this.#items[index];
  }

  /** Writes `value` at `index`. O(1). Throws a `RangeError` out of bounds. Ranges survive, and see the write. */
  opIndexAssign(value: T, index: number): void {
    this.#checkIndex("Vector.opIndexAssign", index);
    this.#items[index] = value;
  }

  /** A range over the elements that are here now. O(1). */
  toRange(): Range<T, "forward" | "bidirectional" | "length" | "randomAccess" | "slicing" | "assignable"> {
    return this.#rangeFrom(0, ARRAY);
  }

  /** Visits the elements that are here now, and throws a `RangeError` on reaching one that was removed or moved. */
  [Symbol.iterator](): IterableIterator<T> {
    return new SlotIterator(this.#slots);
  }

  /** A live view that cannot change the vector, and whose ranges are not assignable. O(1). */
  asReadonly(): ReadonlyVector<T> {
    const back = (): T => this.back;
    const items = this.#items;
    return readonlyView<ReadonlyVector<T>>("Vector", this, {
      get back() {
        return back();
      },
      get length() {
        return items.length;
      },
      opIndex: (index) => this.opIndex(index),
      toRange: () => this.#rangeFrom(0, READONLY_ARRAY),
      dup: () => this.dup(),
    });
  }

  /** A shallow copy. O(n). */
  dup(): Vector<T> {
    return new Vector(this.#items);
  }

  /** Appends `value` and returns 1. Amortised O(1). Ranges survive, and do not grow. */
  insertBack(value: T): number {
    if (arguments.length > 1) checkOneValue("Vector.insertBack", arguments);
    this.#items.push(value);
    return 1;
  }

  /** Appends the m elements of `source` and returns m. Amortised O(m). Ranges survive, and do not grow. */
  insertBackAll(source: FiniteSource<T>): number {
    const values = elementsOf<T>("Vector.insertBackAll", source);
    return this.#splice(this.length, this.length, values);
  }

  /** Inserts `value` before `range` and returns 1. Linear. Ranges survive up to that place. */
  insertBefore(range: ForwardRange<T>, value: T): number {
    const [start] = boundsOf(this.#partOf("Vector.insertBefore", range));
    return this.#splice(start, start, [value]);
  }

  /** Inserts the elements of `source` before `range` and returns how many. Linear. Ranges survive up to that place. */
  insertBeforeAll(range: ForwardRange<T>, source: FiniteSource<T>): number {
    const [start, , values] = this.#read("Vector.insertBeforeAll", range, source);
    return this.#splice(start, start, values);
  }

  /** Inserts `value` after `range` and returns 1. Linear. Ranges survive up to that place. */
  insertAfter(range: ForwardRange<T>, value: T): number {
    const [, end] = boundsOf(this.#partOf("Vector.insertAfter", range));
    return this.#splice(end, end, [value]);
  }

  /** Inserts the elements of `source` after `range` and returns how many. Linear. Ranges survive up to that place. */
  insertAfterAll(range: ForwardRange<T>, source: FiniteSource<T>): number {
    const [, end, values] = this.#read("Vector.insertAfterAll", range, source);
    return this.#splice(end, end, values);
  }

  /** Puts `value` in place of the elements of `range` and returns 1. Linear. Ranges survive up to its start. */
  replace(range: ForwardRange<T>, value: T): number {
    return this.#splice(...boundsOf(this.#partOf("Vector.replace", range)), [value]);
  }

  /**
   * Puts the elements of `source` in place of those of `range`, and returns how many it inserted. Linear. Ranges
   * survive up to the start of `range`.
   */
  replaceWithAll(range: ForwardRange<T>, source: FiniteSource<T>): number {
    return this.#splice(...this.#read("Vector.replaceWithAll", range, source));
  }

  /** Removes and returns the last element. Amortised O(1). Throws a `RangeError` if there is none. Ranges survive up to it. */
  removeBack(): T {
    this.#slots.cut(this.#lastIndex("removeBack"));
    return unsafeCast(this.#items.pop());
  }

  /** Removes and returns the element that is cheapest to remove: as `removeBack`. */
  removeAny(): T {
    this.#lastIndex("removeAny");
    return this.removeBack();
  }

  /** Removes the elements of `range` and returns the range after them. Linear. Ranges survive up to its start. */
  linearRemove(
    range: ForwardRange<T>,
  ): Range<T, "forward" | "bidirectional" | "length" | "randomAccess" | "slicing" | "assignable"> {
    const [start, end] = boundsOf(this.#partOf("Vector.linearRemove", range));
    this.#splice(start, end, []);
    return this.#rangeFrom(start, ARRAY);
  }

  /** Removes every element. O(1). No range survives. */
  clear(): void {
    this.#slots.cut(0);
    this.#items.length = 0;
  }

  #lastIndex(member: string): number {
    const { length } = this.#items;
    if (length === 0) throw emptyError("Vector", member);
    return length - 1;
  }

  #checkIndex(name: string, index: number): void {
    const { length } = this.#items;
    if (typeof index !== "number" || index >>> 0 !== index || index >= length) {
      checkCount(name, "the index", index, 0, length - 1);
    }
  }

  #rangeFrom<R>(start: number, capabilities: number): R {
    return wrap("Vector", new View(capabilities, 0, new SlotMapping(this.#slots), start, 1, this.length - start));
  }

  #partOf(name: string, range: unknown): Part<SlotView<T>> {
    const owns = (cursor: Cursor<unknown>): cursor is SlotView<T> =>
      isView(cursor) &&
      cursor.mapping instanceof SlotMapping &&
      cursor.mapping.slots === this.#slots &&
      cursor.stride === 1 &&
      cursor.start >= 0;
    return partOf(name, range, owns);
  }

  /** Finds the bounds last, since reading the source may change the vector. */
  #read(name: string, range: unknown, source: unknown): [start: number, end: number, values: T[]] {
    const part = this.#partOf(name, range);
    const values = elementsOf<T>(name, source);
    return [...boundsOf(part), values];
  }

  #splice(start: number, end: number, values: readonly T[]): number {
    if (start === end && values.length === 0) return 0;
    const items = this.#items;
    this.#slots.cut(start);
    if (values.length <= MAX_SPREAD) items.splice(start, end - start, ...values);
    else {
      const rest = items.slice(end);
      items.length = start;
      for (const value of values) items.push(value);
      for (const value of rest) items.push(value);
    }
    return values.length;
  }
}

function boundsOf<T>({ name, cursor, limit }: Part<SlotView<T>>): [start: number, end: number] {
  const end = cursor.start + Math.min(cursor.count, limit);
  cursor.mapping.check(name, end);
  return [cursor.start, end];
}
