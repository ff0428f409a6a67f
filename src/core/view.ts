import { UNSET } from "./cast.js";
import { Cursor, type Lineage, step } from "./cursor.js";
import { BIDIRECTIONAL, COMPUTED, FUSED, INDEXED, INFINITE, LENGTH, RANDOM_ACCESS, STEPPED } from "./flags.js";
import { Memo } from "./memo.js";
import type { Sink } from "./sink.js";

/** Elements by index. A mapping has no position, so any number of views share it. */
export interface Mapping<T> {
  /** It passes `memo` to the views that it reads, calls a user's code through it, and notes in it what a user can write. */
  get(index: number, memo?: Memo): T;
  /** Needed if the view is assignable. */
  set?(index: number, value: T): void;
  isText?(): number | undefined;
  /** Whether no write can be lost, as one would be in `sort(zip(a, a))`, so that `sort` need not read them back. */
  holdsAny?(): boolean;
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
  /** The ends that a `COMPUTED` view has read. Copies share them. */
  first: Memo | undefined;
  last: Memo | undefined;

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
    this.first = this.last = undefined;
  }

  empty(): boolean {
    return this.count === 0;
  }
  front(): T {
    return this.flags & COMPUTED ? this.recall(this.start, "first") : this.mapping.get(this.start);
  }
  popFront(): void {
    this.start += this.stride;
    this.count--;
  }
  override back(): T {
    const index = this.lastIndex();
    return this.flags & COMPUTED ? this.recall(index, "last") : this.mapping.get(index);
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

  at(offset: number, memo?: Memo): T {
    return this.mapping.get(this.start + offset * this.stride, memo);
  }

  setAt(offset: number, value: T): void {
    this.mapping.set?.(this.start + offset * this.stride, value);
  }

  /** The `count` elements at `offset`, `offset + stride` and so on. A finite part of an infinite view has ends. */
  part(offset: number, count: number, stride = 1): View<T> {
    let flags = this.flags;
    if (flags & INFINITE && count < Infinity) {
      flags = (flags & ~INFINITE) | LENGTH | (flags & RANDOM_ACCESS ? BIDIRECTIONAL : 0);
    }
    const spacing = this.stride * stride;
    const part = new View(flags, this.depth, this.mapping, this.start + offset * this.stride, spacing, count);
    // These may have been rounded, and could lead back to small indexes. This stride leaves them for `checkIndex` to refuse.
    if (Math.abs(spacing) >= 2 ** 53 || part.start >= 2 ** 53) part.stride = 2 ** 53;
    part.first = stride < 0 ? this.last : this.first;
    part.last = stride < 0 ? this.first : this.last;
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
    return this.scannable() ? this.scan(0, 1, this.count, sink) : step(this, sink);
  }

  override peel(sink: Sink<T>): [Cursor<unknown>, Sink<unknown>] | undefined {
    const under = this.scannable() ? this.mapping.peel?.(sink) : undefined;
    return under && [under[0].part(this.start, this.count, this.stride), under[1]];
  }

  override isText(): number | undefined {
    return this.mapping.isText?.();
  }

  /** Whether a loop may read each index afresh. After `map(a, f).front` it may not, as that would call `f` on it again. */
  scannable(): boolean {
    const { flags } = this;
    return !(flags & COMPUTED) || !(flags & STEPPED || this.memoAt(this.start) || this.memoAt(this.lastIndex()));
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

  private lastIndex(): number {
    return this.start + (this.count - 1) * this.stride;
  }

  private memoAt(index: number): Memo | undefined {
    return this.first?.index === index ? this.first : this.last?.index === index ? this.last : undefined;
  }

  private recall(index: number, end: "first" | "last"): T {
    const memo = this.memoAt(index) ?? (this[end] = new Memo(index, this[end]));
    return this.mapping.get(index, memo.rewind());
  }
}

/** A view of the first `count` indexes of a mapping that reads from `input`, if it reads from a cursor. */
export function view<T>(capabilities: number, count: number, mapping: Mapping<T>, input?: Lineage): View<T> {
  const flags = capabilities | (input ? input.flags & (COMPUTED | FUSED | STEPPED) : 0);
  return new View(flags, input ? input.depth + 1 : 0, mapping, 0, 1, count);
}

/** Whether the cursor has random access or slicing, and so `at`, `part` and `count`. */
export function isView<T>(cursor: Cursor<T>): cursor is View<T> {
  return (cursor.flags & INDEXED) !== 0;
}
