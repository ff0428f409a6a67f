import { unsafeCast, UNSET } from "../core/cast.js";
import { Cursor } from "../core/cursor.js";
import type { Sink } from "../core/sink.js";
import { type Part, partOf, staleError } from "./arguments.js";
import { emptyError } from "./container.js";
import { ContainerIterator, result } from "./iterator.js";

/**
 * A node of a ring. One that was removed has no links, so it is easy to spot and keeps no other alive.
 *
 * Nodes are class instances because V8 moves the allocation of an object literal to the old generation once many have
 * survived, which makes filling each later container several times slower.
 */
export class Link<T> {
  value: T;
  previous: this;
  next: this;

  constructor(value: T, previous: Link<T>, next: Link<T>) {
    this.value = value;
    this.previous = unsafeCast(previous);
    this.next = unsafeCast(next);
  }
}

/** Doubly linked nodes around a sentinel: the whole of a `DList`, and the order of a `RedBlackTree`. */
export class Ring<T, N extends Link<T> = Link<T>> {
  readonly name: string;
  /** The sentinel, after the last node and before the first. */
  readonly end: N;
  /** Counts the calls of `clear`, which has no time to mark each node. */
  epoch = 0;

  constructor(name: string, end: N) {
    this.name = name;
    this.end = end.previous = end.next = end;
  }

  get empty(): boolean {
    return this.end.next === this.end;
  }

  /** The first node, for the container's `member`. */
  first(member: string): N {
    const { end } = this;
    if (end.next === end) throw emptyError(this.name, member);
    return end.next;
  }

  last(member: string): N {
    const { end } = this;
    if (end.previous === end) throw emptyError(this.name, member);
    return end.previous;
  }

  clear(): void {
    this.end.previous = this.end.next = this.end;
    this.epoch++;
  }

  /** A cursor from `first` up to but not including `stop`. */
  cursor(capabilities: number, first: N = this.end.next, stop: N = this.end): RingCursor<T, N> {
    return new RingCursor(capabilities, this, this.epoch, first, first === stop ? undefined : stop.previous);
  }

  partOf(name: string, range: unknown): Part<RingCursor<T, N>> {
    return partOf(
      name,
      range,
      (cursor): cursor is RingCursor<T, N> => cursor instanceof RingCursor && cursor.ring === this,
    );
  }
}

/** Makes a node's neighbours point to it. */
export function link<T>(node: Link<T>): void {
  node.previous.next = node.next.previous = node;
}

export function unlink<T>(node: Link<T>): T {
  const { previous, next } = node;
  previous.next = next;
  next.previous = previous;
  node.previous = node.next = UNSET;
  return node.value;
}

/** The first node of a range argument, or the node after the place that an empty one marks. */
export function startOf<T, N extends Link<T>>({ name, cursor }: Part<RingCursor<T, N>>): N {
  cursor.check(name);
  return cursor.first;
}

/** The node after a range argument. Only a `take` has to walk there. */
export function stopOf<T, N extends Link<T>>(part: Part<RingCursor<T, N>>): N {
  let node = startOf(part);
  const stop = part.cursor.last?.next ?? node;
  if (part.limit === Infinity) return stop;
  for (let left = part.limit; left > 0 && node !== stop; left--) node = node.next;
  return node;
}

/** Calls `remove` on each node of a range argument, and returns the node after them. */
export function removePart<T, N extends Link<T>>(part: Part<RingCursor<T, N>>, remove: (node: N) => void): N {
  const stop = stopOf(part);
  for (let node = part.cursor.first; node !== stop;) {
    const { next } = node;
    remove(node);
    node = next;
  }
  return stop;
}

/** The nodes from `first` to `last`. Nodes never change order, so while both are linked one leads to the other. */
export class RingCursor<T, N extends Link<T> = Link<T>> extends Cursor<T> {
  readonly ring: Ring<T, N>;
  readonly epoch: number;
  /** An empty cursor marks the place before this node. */
  first: N;
  /** `undefined` if the cursor is empty. */
  last: N | undefined;

  constructor(capabilities: number, ring: Ring<T, N>, epoch: number, first: N, last: N | undefined) {
    super(capabilities);
    this.ring = ring;
    this.epoch = epoch;
    this.first = first;
    this.last = last;
  }

  /** Throws unless both ends are still in the ring. */
  check(name: string): void {
    const { ring, first, last } = this;
    const { end } = ring;
    // Only bounds from an inconsistent comparator can lead a cursor that is not empty to the sentinel.
    const broken = last !== undefined && (last.next === undefined || first === end || last === end);
    if (broken || first.next === undefined || this.epoch !== ring.epoch) throw staleError(name);
  }

  /** The last node of a cursor that is not empty. Nothing is read or moved without this check. */
  private checkedLast(): N {
    this.check(this.ring.name);
    return unsafeCast(this.last);
  }

  empty(): boolean {
    return !(this.last && this.checkedLast());
  }
  front(): T {
    this.checkedLast();
    return this.first.value;
  }
  popFront(): void {
    if (this.checkedLast() === this.first) this.last = undefined;
    this.first = this.first.next;
  }
  override back(): T {
    return this.checkedLast().value;
  }
  override popBack(): void {
    const last = this.checkedLast();
    this.last = last === this.first ? undefined : last.previous;
  }
  override setFront(value: T): void {
    this.checkedLast();
    this.first.value = value;
  }
  override setBack(value: T): void {
    this.checkedLast().value = value;
  }
  save(): RingCursor<T, N> {
    return new RingCursor(this.flags, this.ring, this.epoch, this.first, this.last);
  }

  override loop(sink: Sink<T>): boolean {
    if (this.empty()) return false;
    for (const cursor = this.save(); cursor.last; cursor.popFront()) if (sink.put(cursor.first.value)) return true;
    return false;
  }
}

/** Moves past each node before giving its value, so that the body of a loop may remove it. */
export class RingIterator<T, N extends Link<T>> extends ContainerIterator<T> {
  readonly #cursor: RingCursor<T, N>;

  constructor(ring: Ring<T, N>) {
    super();
    this.#cursor = ring.cursor(0);
  }

  next(): IteratorResult<T, undefined> {
    const cursor = this.#cursor;
    const { first, last } = cursor;
    if (last) cursor.popFront();
    return result(last ? first.value : undefined, !last);
  }
}
