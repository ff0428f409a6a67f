import { copyOf, unsafeCast } from "../../core/cast.js";
import { Cursor, demanding, exhausted, lineage, simplest, step } from "../../core/cursor.js";
import { checkLength } from "../../core/errors.js";
import { ALL, CLOSABLE, common, INDEXED, INFINITE } from "../../core/flags.js";
import type { Sink } from "../../core/sink.js";
import { textOfAll } from "../../core/text.js";
import { view, View } from "../../core/view.js";
import { between, cursorsOf, joined, measured, type Piece, Rope, splitEnd } from "./rope.js";

/** Steps through the parts from both ends. A part is copied when an end reaches it, so `save` is O(1). */
export class Chain<T> extends Cursor<T> {
  private head: Cursor<T> | undefined = undefined;
  /** The parts that neither end has reached. */
  middle: Piece<T> | undefined = undefined;
  private tail: Cursor<T> | undefined = undefined;
  /** The parts that were passed and need closing, as one may have stopped short of the end of its iterator. */
  private spent: Piece<T> | undefined;
  private needs = 0;

  constructor(flags: number, spent?: Piece<T>) {
    super(flags);
    this.spent = spent;
  }

  /** Whether all that it has to give is in `middle`, as it stands. */
  get untouched(): boolean {
    return !(this.head || this.tail || this.needs);
  }

  /** The part that holds an end, if any. Asking a part twice would double the work at each level of a pipeline. */
  private at(back: boolean): Cursor<T> | undefined {
    for (;;) {
      const near = back ? this.tail : this.head;
      if (near && !exhausted(near, back)) return near;
      if (!this.middle) {
        const far = back ? this.head : this.tail;
        return far && !exhausted(far, back) ? far : undefined;
      }
      if (near && near.flags & CLOSABLE) {
        const passed = this.pieceOf(near);
        this.spent = joined(this.spent, passed);
      }
      const [part, rest] = splitEnd(this.middle, back);
      this[back ? "tail" : "head"] = demanding(part, this.needs).save();
      this.middle = rest;
    }
  }

  empty(): boolean {
    return !this.at(false);
  }

  override emptyFromBack(): boolean {
    return !this.at(true);
  }

  front(): T {
    return unsafeCast(this.at(false)?.front());
  }

  popFront(): void {
    this.at(false)?.popFront();
  }

  override back(): T {
    return unsafeCast(this.at(true)?.back());
  }

  override popBack(): void {
    this.at(true)?.popBack();
  }

  override setFront(value: T): void {
    this.at(false)?.setFront(value);
  }

  override setBack(value: T): void {
    this.at(true)?.setBack(value);
  }

  override length(): number {
    const middle = (this.middle &&= measured(this.middle));
    return checkLength("chain", (this.head?.length() ?? 0) + (middle?.length() ?? 0) + (this.tail?.length() ?? 0));
  }

  save(): this {
    const copy = copyOf(this);
    copy.head = this.head?.save();
    copy.tail = this.tail?.save();
    return copy;
  }

  override inputs(): readonly Cursor<unknown>[] {
    return [this.spent, this.head, this.middle, this.tail].flatMap((piece) => cursorsOf(piece));
  }

  override isText(): number {
    return textOfAll(this.inputs());
  }

  override demand(capabilities: number): void {
    this.needs |= capabilities;
    this.head?.demand(capabilities);
    this.tail?.demand(capabilities);
  }

  override loop(sink: Sink<T>): boolean {
    if (this.head || this.tail) return step(this, sink);
    const through = (piece: Piece<T>): boolean =>
      piece instanceof Rope ? through(piece.left) || through(piece.right) : demanding(piece, this.needs).loop(sink);
    return !!this.middle && through(this.middle);
  }

  override simplest(): Cursor<T> {
    const { flags, head, middle, tail, spent } = this;
    return this.needs || this.untouched ? this : new Chain<T>(flags, spent).fill([head, middle, tail]);
  }

  /** Gives a new chain its parts. */
  fill(parts: readonly (Piece<T> | undefined)[]): this {
    for (const part of parts) this.middle = joined(this.middle, this.pieceOf(part));
    this.depth = (this.middle?.depth ?? 0) + 1;
    return this;
  }

  /** What is left of a part. A chain is taken apart, so that it adds no depth, and what it has passed is taken over. */
  private pieceOf(part: Piece<T> | undefined): Piece<T> | undefined {
    const simple = part && (part instanceof Rope ? part : simplest(part));
    if (!(simple instanceof Chain && simple.untouched)) return simple;
    const { middle, spent }: Chain<T> = unsafeCast(simple);
    this.spent = joined(this.spent, spent);
    return middle;
  }
}

/** The elements of a view, as a piece of a rope. A stretch of a chain is cut out of it, so that it adds no depth. */
function pieceOfView<T>(part: View<T>): Piece<T> | undefined {
  const { mapping, start, stride, count } = part;
  if (!count) return undefined;
  return mapping instanceof Rope && stride === 1 ? between<T>(unsafeCast(mapping), start, start + count) : part;
}

/** The elements of each cursor in turn. */
export function concatenate<T>(name: string, cursors: readonly Cursor<T>[]): Cursor<T> {
  // The traits are those of the cursors as they were given: a chunk, for one, must not close what is under it.
  const flags = (common(cursors) & ~INFINITE) | (lineage(cursors).flags & (INFINITE | ~ALL));
  if (!(flags & INDEXED)) return new Chain<T>(flags).fill(cursors);
  let whole: Piece<T> | undefined;
  for (const cursor of cursors) whole = joined(whole, pieceOfView<T>(unsafeCast(cursor)));
  const count = whole?.length() ?? 0;
  if (!(flags & INFINITE)) checkLength(name, count);
  // A lone view is its own chain. With none, the mapping is never read.
  if (!(whole instanceof Rope)) return Object.assign((whole ?? view<T>(0, 0, unsafeCast({}))).save(), { flags });
  return new View<T>(flags, whole.depth + 1, unsafeCast(whole), 0, 1, count);
}
