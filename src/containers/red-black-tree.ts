import { unsafeCast } from "../core/cast.js";
import { checkOptions, describe, typeError } from "../core/errors.js";
import type { Order } from "../core/protocol.js";
import type { Comparator, FiniteSource, ForwardRange, SortedRange } from "../index.js";
import { checkOneValue } from "../shared/arguments/surplus.js";
import { searchOrder } from "../shared/sorted/search-order.js";
import { elementsOf } from "./arguments.js";
import { Container, type ReadonlyContainer } from "./container.js";
import type { ExpectedSource } from "./expected.js";
import { defaultOrder, reentryError } from "./order.js";
import type { OrderArguments } from "./order-arguments.js";
import { readonlyView } from "./readonly.js";
import { removePart, RingIterator } from "./ring.js";
import { Tree } from "./tree.js";
import { treeOrder, treeRange } from "./tree-range.js";

const DEFAULT_ORDER = /* @__PURE__ */ defaultOrder("RedBlackTree");

/**
 * A `RedBlackTree` that can only be read.
 *
 * @example
 * const view: ReadonlyRedBlackTree<number> = new RedBlackTree([1]);
 * view.front; // => 1
 */
export interface ReadonlyRedBlackTree<T> extends ReadonlyContainer<T> {
  /** The greatest element. O(1). Throws a `RangeError` if there is none. */
  readonly back: T;
  /** The number of elements. O(1). */
  readonly length: number;
  /** Whether some element is equal to `key`. O(log n). */
  contains(key: T): boolean;
  /** The elements strictly smaller than `key`. O(log n). */
  lowerBound(key: T): SortedRange<T, "forward" | "bidirectional">;
  /** The elements strictly greater than `key`. O(log n). */
  upperBound(key: T): SortedRange<T, "forward" | "bidirectional">;
  /** The elements equal to `key`. O(log n). */
  equalRange(key: T): SortedRange<T, "forward" | "bidirectional">;
  /** A sorted range over the elements. O(1). */
  toRange(): SortedRange<T, "forward" | "bidirectional">;
  /** A shallow copy, which can be changed. O(n). */
  dup(): RedBlackTree<T>;
}

/**
 * A sorted set, or a multiset with `{ duplicates: true }`. Two elements are equal if the comparator puts neither
 * first. A range holds on to its first and last elements: it sees changes between them, and throws a `RangeError`
 * once either is removed.
 *
 * @example
 * const tree = new RedBlackTree([5, 1, 9, 5]);
 * tree.insert(3); // => 1
 * [...tree]; // => [1, 3, 5, 9]
 * [...tree.upperBound(1).lowerBound(9)]; // => [3, 5]
 *
 * @needs A finite source, or none; a comparator unless `<` orders the elements.
 * @cost O(n log n) to build. Each member gives its own.
 */
export class RedBlackTree<T> extends Container<T> implements ReadonlyRedBlackTree<T> {
  #tree: Tree<T>;
  #order: Order;

  /**
   * Inserts the elements of `source`. O(n log n). The comparator may be left out for numbers, bigints, strings and
   * dates. With `duplicates`, equal elements are all kept, in the order of their insertion.
   */
  constructor(
    source: ExpectedSource<T>,
    compare: Comparator<NoInfer<T>>,
    options?: { readonly duplicates?: boolean | undefined },
  );
  /**
   * Inserts the elements of `source`. O(n log n). The comparator may be left out for numbers, bigints, strings and
   * dates. With `duplicates`, equal elements are all kept, in the order of their insertion.
   */
  constructor(
    source?: FiniteSource<T>,
    ...[compare, options]: OrderArguments<T, { readonly duplicates?: boolean | undefined }>
  );
  constructor(
    source: FiniteSource<T> = [],
    ...[compare, options]: OrderArguments<T, { readonly duplicates?: boolean | undefined }>
  ) {
    super("RedBlackTree");
    const name = "RedBlackTree";
    const { duplicates = false } = checkOptions(name, options);
    if (typeof duplicates !== "boolean")
      throw typeError(name, `duplicates must be a boolean, got ${describe(duplicates)}`);
    this.#tree = new Tree<T>(compare === undefined ? DEFAULT_ORDER : searchOrder(name, compare), duplicates, compare);
    this.#order = treeOrder(compare);
    for (const value of elementsOf<T>(name, source)) this.#tree.insert(value);
  }

  /** Whether there is no element. O(1). */
  get empty(): boolean {
    return this.#tree.length === 0;
  }

  /** The number of elements. O(1). */
  get length(): number {
    return this.#tree.length;
  }

  /** The smallest element. O(1). Throws a `RangeError` if there is none. */
  get front(): T {
    return this.#tree.first("front").value;
  }

  /** The greatest element. O(1). Throws a `RangeError` if there is none. */
  get back(): T {
    return this.#tree.last("back").value;
  }

  /** Whether some element is equal to `key`. O(log n). */
  contains(key: T): boolean {
    return this.#tree.find(key) !== undefined;
  }

  /** The elements strictly smaller than `key`. O(log n). */
  lowerBound(key: T): SortedRange<T, "forward" | "bidirectional"> {
    return treeRange(this.#tree, this.#order, undefined, this.#tree.bound(key, true));
  }

  /** The elements strictly greater than `key`. O(log n). */
  upperBound(key: T): SortedRange<T, "forward" | "bidirectional"> {
    return treeRange(this.#tree, this.#order, this.#tree.bound(key, false));
  }

  /** The elements equal to `key`. O(log n). */
  equalRange(key: T): SortedRange<T, "forward" | "bidirectional"> {
    return treeRange(this.#tree, this.#order, ...this.#tree.equal(key));
  }

  /** A sorted range from the present smallest element to the present greatest. O(1). Its searches are O(log n). */
  toRange(): SortedRange<T, "forward" | "bidirectional"> {
    return treeRange(this.#tree, this.#order);
  }

  /** Visits the elements as a range does, but the body of the loop may remove the one that it is given. */
  [Symbol.iterator](): IterableIterator<T> {
    return new RingIterator(this.#tree);
  }

  /** A live view that cannot change the tree. O(1). */
  asReadonly(): ReadonlyRedBlackTree<T> {
    const tree = this.#tree;
    return readonlyView<ReadonlyRedBlackTree<T>>("RedBlackTree", this, {
      get back() {
        return tree.last("back").value;
      },
      get length() {
        return tree.length;
      },
      contains: (key) => this.contains(key),
      lowerBound: (key) => this.lowerBound(key),
      upperBound: (key) => this.upperBound(key),
      equalRange: (key) => this.equalRange(key),
      toRange: () => this.toRange(),
      dup: () => this.dup(),
    });
  }

  /** A shallow copy with the same comparator and options. O(n). */
  dup(): RedBlackTree<T> {
    const copy: RedBlackTree<T> = unsafeCast(new RedBlackTree<number>());
    copy.#tree = this.#tree.copy();
    copy.#order = this.#order;
    return copy;
  }

  /** Adds `value` and returns 1, or returns 0 if a set already has an equal element. O(log n). Ranges survive. */
  insert(value: T): number {
    if (arguments.length > 1) checkOneValue("RedBlackTree.insert", arguments);
    return this.#idle("RedBlackTree.insert").insert(value);
  }

  /** Inserts each of the m elements of `source`, and returns how many were added. O(m log(n + m)). Ranges survive. */
  insertAll(source: FiniteSource<T>): number {
    const name = "RedBlackTree.insertAll";
    const tree = this.#idle(name);
    return elementsOf<T>(name, source).reduce((count, value) => count + tree.insert(value), 0);
  }

  /**
   * Removes the first element that is equal to `key` and returns 1, or returns 0 if there is none. O(log n). Ranges
   * survive unless they start or end with it.
   */
  removeKey(key: T): number {
    const tree = this.#idle("RedBlackTree.removeKey");
    const highest = tree.find(key);
    if (highest === undefined) return 0;
    tree.remove(tree.firstEqual(key, highest));
    return 1;
  }

  /** Calls `removeKey` with each of the m `keys`, and returns how many were removed. O(m log n). */
  removeKeys(keys: FiniteSource<T>): number {
    const name = "RedBlackTree.removeKeys";
    this.#idle(name);
    return elementsOf<T>(name, keys).reduce((count, key) => count + this.removeKey(key), 0);
  }

  /**
   * Removes and returns the smallest element. O(log n). Throws a `RangeError` if there is none. Ranges survive
   * unless they start with it.
   */
  removeFront(): T {
    return this.#idle("RedBlackTree.removeFront").remove(this.#tree.first("removeFront"));
  }

  /**
   * Removes and returns the greatest element. O(log n). Throws a `RangeError` if there is none. Ranges survive
   * unless they end with it.
   */
  removeBack(): T {
    return this.#idle("RedBlackTree.removeBack").remove(this.#tree.last("removeBack"));
  }

  /** As `removeFront`. */
  removeAny(): T {
    return this.#idle("RedBlackTree.removeAny").remove(this.#tree.first("removeAny"));
  }

  /**
   * Removes the elements of `range` and returns the range after them. O(log n) for each. Ranges survive unless they
   * start or end with one of them.
   */
  remove(range: ForwardRange<T>): SortedRange<T, "forward" | "bidirectional"> {
    const name = "RedBlackTree.remove";
    const tree = this.#idle(name);
    const stop = removePart(tree.partOf(name, range), (node) => tree.remove(node));
    return treeRange(tree, this.#order, stop);
  }

  /** Removes every element. O(1). No range survives. */
  clear(): void {
    this.#idle("RedBlackTree.clear").clear();
  }

  #idle(name: string): Tree<T> {
    if (this.#tree.searches > 0) throw reentryError(name);
    return this.#tree;
  }
}
