import { copyOf, unsafeCast } from "./cast.js";
import { Cursor, type Lineage, step } from "./cursor.js";
import { checkLength } from "./errors.js";
import { common, INDEXED, INFINITE, some } from "./flags.js";
import type { Sink } from "./sink.js";
import { isView, type Mapping, view, type View } from "./view.js";

/**
 * A tree of cursors, flattened when it is first read. Joining two costs O(1), so that `r = chain(r, x)` in a
 * loop takes linear time and no stack.
 */
export class Rope<C> {
  private readonly pieces: readonly (C | Rope<C>)[];
  private flat: readonly C[] | undefined;

  constructor(pieces: readonly (C | Rope<C>)[]) {
    this.pieces = pieces;
    this.flat = undefined;
  }

  get parts(): readonly C[] {
    if (this.flat) return this.flat;
    const flat: C[] = [];
    for (const pending: (C | Rope<C>)[] = [this]; pending.length;) {
      const piece: C | Rope<C> = unsafeCast(pending.pop());
      if (piece instanceof Rope) for (let i = piece.pieces.length; i--;) pending.push(piece.pieces[i]);
      else flat.push(piece);
    }
    return (this.flat = flat);
  }
}

export class ChainMapping<T> implements Mapping<T> {
  readonly rope: Rope<View<T>>;
  readonly count: number;
  readonly tuples: true | undefined;
  private starts: number[] | undefined;

  constructor(rope: Rope<View<T>>, count: number, tuples: true | undefined) {
    this.rope = rope;
    this.count = count;
    this.tuples = tuples;
    this.starts = undefined;
  }

  /** The index at which each part starts. */
  private offsets(): number[] {
    let total = 0;
    return (this.starts ??= this.rope.parts.map((part) => [total, (total += part.count)][0]));
  }

  /** The last part that starts at or before `index`, which skips the empty ones. */
  private locate(index: number, starts: readonly number[]): number {
    let lo = 0;
    for (let hi = starts.length - 1; lo < hi;) {
      const middle = (lo + hi + 1) >> 1;
      if (starts[middle] <= index) lo = middle;
      else hi = middle - 1;
    }
    return lo;
  }

  get(index: number): T {
    const starts = this.offsets();
    const at = this.locate(index, starts);
    return this.rope.parts[at].at(index - starts[at]);
  }

  set(index: number, value: T): void {
    const starts = this.offsets();
    const at = this.locate(index, starts);
    this.rope.parts[at].setAt(index - starts[at], value);
  }

  scan(start: number, stride: number, count: number, sink: Sink<T>): boolean {
    return this.eachRun(start, stride, count, (part, offset, length) => part.scan(offset, stride, length, sink));
  }

  /** Splits a scan into one run for each part that it touches, until `visit` returns `true`. */
  eachRun(
    start: number,
    stride: number,
    count: number,
    visit: (part: View<T>, offset: number, length: number) => boolean,
  ): boolean {
    const starts = this.offsets();
    while (count > 0) {
      const at = this.locate(start, starts);
      const part = this.rope.parts[at];
      const offset = start - starts[at];
      const here = Math.min(count, Math.floor((stride > 0 ? part.count - 1 - offset : -offset) / stride) + 1);
      if (visit(part, offset, here)) return true;
      start += here * stride;
      count -= here;
    }
    return false;
  }
}

/** Steps through the parts from both ends. A part is copied when an end reaches it, so `save` is O(1). */
export class Chain<T> extends Cursor<T> {
  readonly rope: Rope<Cursor<T>>;
  /** The parts from `lo` up to `hi` places before the last have not been reached. */
  private lo = 0;
  private hi = 0;
  private head: Cursor<T> | undefined;
  private tail: Cursor<T> | undefined;
  /** The length of the parts not reached, once it has been asked for. */
  private between: number | undefined;
  private demanded = 0;

  constructor(capabilities: number, rope: Rope<Cursor<T>>, from: Lineage) {
    super(capabilities, from);
    this.rope = rope;
  }

  get untouched(): boolean {
    return this.lo + this.hi + this.demanded === 0;
  }

  private unreached(): readonly Cursor<T>[] {
    const { parts } = this.rope;
    return parts.slice(this.lo, parts.length - this.hi);
  }

  private enter(part: Cursor<T>): Cursor<T> {
    const copy = part.save();
    if (this.between !== undefined) this.between -= copy.length();
    if (this.demanded) copy.demand(this.demanded);
    return copy;
  }

  /** The part that holds the front, if any. Asking a part twice would double the work at each level of a pipeline. */
  private first(): Cursor<T> | undefined {
    const { parts } = this.rope;
    while (!this.head || this.head.empty()) {
      if (this.lo + this.hi === parts.length) return this.tail?.empty() ? undefined : this.tail;
      this.head = this.enter(parts[this.lo++]);
    }
    return this.head;
  }

  private last(): Cursor<T> | undefined {
    const { parts } = this.rope;
    while (!this.tail || this.tail.emptyFromBack()) {
      if (this.lo + this.hi === parts.length) return this.head?.emptyFromBack() ? undefined : this.head;
      this.tail = this.enter(parts[parts.length - ++this.hi]);
    }
    return this.tail;
  }

  empty(): boolean {
    return !this.first();
  }
  override emptyFromBack(): boolean {
    return !this.last();
  }
  front(): T {
    return unsafeCast(this.first()?.front());
  }
  popFront(): void {
    this.first()?.popFront();
  }
  override back(): T {
    return unsafeCast(this.last()?.back());
  }
  override popBack(): void {
    this.last()?.popBack();
  }
  override setFront(value: T): void {
    this.first()?.setFront(value);
  }
  override setBack(value: T): void {
    this.last()?.setBack(value);
  }
  override length(): number {
    this.between ??= this.unreached().reduce((total, part) => total + part.length(), 0);
    return checkLength("chain", (this.head?.length() ?? 0) + this.between + (this.tail?.length() ?? 0));
  }

  save(): this {
    const copy = copyOf(this);
    copy.head = this.head?.save();
    copy.tail = this.tail?.save();
    return copy;
  }

  override inputs(): readonly Cursor<unknown>[] {
    // The parts that were passed are included, as one may have stopped short of the end of its iterator.
    return [this.head ?? [], this.rope.parts, this.tail ?? []].flat();
  }

  override isText(): boolean | undefined {
    return this.rope.parts.every((part) => part.isText?.());
  }

  override demand(capabilities: number): void {
    this.demanded |= capabilities;
    this.head?.demand(capabilities);
    this.tail?.demand(capabilities);
  }

  override loop(sink: Sink<T>): boolean {
    return this.untouched ? this.rope.parts.some((part) => part.loop(sink)) : step(this, sink);
  }
}

/** The elements of each cursor in turn. */
export function concatenate<T>(name: string, cursors: readonly Cursor<T>[]): Cursor<T> {
  const capabilities = (common(cursors) & ~INFINITE) | (some(cursors) & INFINITE);
  const indexed = capabilities & INDEXED;
  const from = { flags: 0, depth: 0 };
  let count = 0;
  const rope = new Rope(
    cursors.map((cursor) => {
      const parts = indexed ? viewRope(cursor) : cursor instanceof Chain && cursor.untouched ? cursor.rope : undefined;
      from.flags |= cursor.flags;
      // An input whose parts are taken over adds no depth of its own.
      from.depth = Math.max(from.depth, cursor.depth - (parts ? 1 : 0));
      if (indexed) count += cursor.length();
      return parts ?? cursor;
    }),
  );
  if (!indexed) return new Chain(capabilities, unsafeCast(rope), from);
  if (!(capabilities & INFINITE)) checkLength(name, count);
  const tuples = cursors.every((cursor) => isView(cursor) && cursor.mapping.tuples) || undefined;
  return view(capabilities, count, new ChainMapping<T>(unsafeCast(rope), count, tuples), from);
}

/** The parts of a view that is the whole of a chain. */
function viewRope<T>(cursor: Cursor<T>): Rope<Cursor<T>> | undefined {
  if (!isView(cursor)) return undefined;
  const { mapping, start, stride, count } = cursor;
  return mapping instanceof ChainMapping && start === 0 && stride === 1 && count === mapping.count
    ? unsafeCast(mapping.rope)
    : undefined;
}
