import { unsafeCast, UNSET } from "./cast.js";
import { Cursor, type Lineage, step } from "./cursor.js";
import { BIDIRECTIONAL, COMPUTED, FUSED, INDEXED, INFINITE, LENGTH, RANDOM_ACCESS } from "./flags.js";
import type { Sink } from "./sink.js";

/** Elements by index. A mapping has no position, so any number of views share it. */
export interface Mapping<T> {
  get(index: number): T;
  /** Needed if the view is assignable. */
  set?(index: number, value: T): void;
  /** Marks elements that are new tuples, so that a view hands out copies of those that it remembers. */
  readonly tuples?: true | undefined;
  /** A faster way to give `sink` the `count` elements at `start`, `start + stride` and so on. */
  scan?(start: number, stride: number, count: number, sink: Sink<T>): boolean;
  /** As `Cursor.peel`, for a view underneath that has the same indexes. */
  peel?(sink: Sink<T>): [View<unknown>, Sink<unknown>];
}

/**
 * The one cursor with random access or slicing: `count` evenly spaced indexes into a mapping. Taking,
 * dropping, striding and reversing only change those numbers, so they cost O(1) and add no depth.
 */
export class View<T> extends Cursor<T> {
  mapping: Mapping<T>;
  start: number;
  stride: number;
  /** `Infinity` for an infinite range. */
  count: number;
  /** The front and back that a `COMPUTED` view has read, by index in the mapping. Never changed in place. */
  known: Known<T> | undefined;

  constructor(flags: number, depth: number, mapping: Mapping<T>, start: number, stride: number, count: number) {
    super();
    // Starting as `undefined` stops the engine from boxing these in every view once one has held `Infinity`.
    this.start = this.stride = this.count = UNSET;
    this.flags = flags;
    this.depth = depth;
    this.mapping = mapping;
    this.start = start;
    this.stride = stride;
    this.count = count;
    this.known = undefined;
  }

  empty(): boolean {
    return this.count === 0;
  }
  front(): T {
    return this.flags & COMPUTED ? this.recall(this.start) : this.mapping.get(this.start);
  }
  popFront(): void {
    this.start += this.stride;
    this.count--;
  }
  override back(): T {
    const index = this.start + (this.count - 1) * this.stride;
    return this.flags & COMPUTED ? this.recall(index) : this.mapping.get(index);
  }
  override popBack(): void {
    this.count--;
  }
  override length(): number {
    return this.count;
  }
  override setFront(value: T): void {
    this.setAt(0, value);
  }
  override setBack(value: T): void {
    this.setAt(this.count - 1, value);
  }

  at(offset: number): T {
    return this.mapping.get(this.start + offset * this.stride);
  }
  setAt(offset: number, value: T): void {
    this.known = undefined;
    this.mapping.set?.(this.start + offset * this.stride, value);
  }

  /** The `count` elements at `offset`, `offset + stride` and so on. A finite part of an infinite view has ends. */
  part(offset: number, count: number, stride = 1): View<T> {
    let flags = this.flags;
    if (flags & INFINITE && count < Infinity) {
      flags = (flags & ~INFINITE) | LENGTH | (flags & RANDOM_ACCESS ? BIDIRECTIONAL : 0);
    }
    // The stride of one element is never used, and keeping it small keeps the indexes exact.
    const spacing = count > 1 ? this.stride * stride : 1;
    const part = new View(flags, this.depth, this.mapping, this.start + offset * this.stride, spacing, count);
    part.known = this.known;
    return part;
  }

  save(): View<T> {
    return this.part(0, this.count);
  }

  override skip(count: number): number {
    const done = Math.min(count, this.count);
    this.start += done * this.stride;
    this.count -= done;
    return done;
  }
  override skipBack(count: number): number {
    const done = Math.min(count, this.count);
    this.count -= done;
    return done;
  }

  override loop(sink: Sink<T>): boolean {
    return this.known ? step(this, sink) : this.scan(0, 1, this.count, sink);
  }

  override peel(sink: Sink<T>): [Cursor<unknown>, Sink<unknown>] | undefined {
    const under = this.known ? undefined : this.mapping.peel?.(sink);
    return under && [under[0].part(this.start, this.count, this.stride), under[1]];
  }

  /** As `Mapping.scan`, in this view's own offsets. */
  scan(offset: number, stride: number, count: number, sink: Sink<T>): boolean {
    const { mapping } = this;
    const spacing = stride * this.stride;
    let index = this.start + offset * this.stride;
    if (mapping.scan) return mapping.scan(index, spacing, count, sink);
    for (; count > 0; count--, index += spacing) if (sink.put(mapping.get(index))) return true;
    return false;
  }

  private recall(index: number): T {
    const value = this.remember(index);
    return this.mapping.tuples ? unsafeCast([...unsafeCast<unknown[]>(value)]) : value;
  }

  private remember(index: number): T {
    const { frontIndex, front, backIndex, back }: Known<T> = this.known ?? NOTHING_KNOWN;
    if (index === frontIndex) return front;
    if (index === backIndex) return back;
    const value = this.mapping.get(index);
    this.known =
      index === this.start
        ? { frontIndex: index, front: value, backIndex, back }
        : { frontIndex, front, backIndex: index, back: value };
    return value;
  }
}

interface Known<T> {
  readonly frontIndex: number;
  readonly front: T;
  readonly backIndex: number;
  readonly back: T;
}

const NOTHING_KNOWN: Known<never> = { frontIndex: -1, front: UNSET, backIndex: -1, back: UNSET };

/** A view of the first `count` indexes of a mapping that reads from `input`, if it reads from a cursor. */
export function view<T>(capabilities: number, count: number, mapping: Mapping<T>, input?: Lineage): View<T> {
  const flags = capabilities | (input ? input.flags & (COMPUTED | FUSED) : 0);
  return new View(flags, input ? input.depth + 1 : 0, mapping, 0, 1, count);
}

/** Whether the cursor has random access or slicing, and so `at`, `part` and `count`. */
export function isView<T>(cursor: Cursor<T>): cursor is View<T> {
  return (cursor.flags & INDEXED) !== 0;
}
