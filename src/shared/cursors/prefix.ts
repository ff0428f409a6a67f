import { closeAndThrow, type Cursor, step } from "../../core/cursor.js";
import { BIDIRECTIONAL, INFINITE, LENGTH } from "../../core/flags.js";
import type { Sink } from "../../core/sink.js";
import { isView } from "../../core/view.js";
import { repeatsCalls } from "./judged.js";
import { Take } from "./taken.js";
import { Playback, Tape } from "./tape.js";

/** The first elements of a source that is known to have that many. */
class Prefix<T> extends Take<T> {
  private trimmed = false;

  /** A cursor whose back is the last element. The source's back is brought in when it is first wanted. */
  private atBack(): Cursor<T> {
    const { source } = this;
    if (!this.trimmed) source.skipBack(source.save().skip(Infinity) - this.left);
    this.trimmed = true;
    return source;
  }

  override empty(): boolean {
    return this.left === 0;
  }
  override emptyFromBack(): boolean {
    return this.left === 0;
  }
  override length(): number {
    return this.left;
  }
  override back(): T {
    return this.source.flags & INFINITE ? suffix(this.source, this.left - 1).front() : this.atBack().back();
  }
  override setBack(value: T): void {
    if (this.source.flags & INFINITE) suffix(this.source, this.left - 1).setFront(value);
    else this.atBack().setBack(value);
  }
  override popBack(): void {
    if (this.trimmed) this.source.popBack();
    this.left--;
  }
  /** The source's own loop would test whether it has ended, which is known. */
  override loop(sink: Sink<T>): boolean {
    return step(this, sink);
  }
}

/** The first `count` elements of a forward cursor that has at least that many. */
export function prefix<T>(cursor: Cursor<T>, count: number): Cursor<T> {
  if (isView(cursor)) return cursor.part(0, count);
  const part = new Prefix(cursor, count);
  part.flags |= LENGTH | (cursor.flags & BIDIRECTIONAL);
  return part;
}

/** A copy of a forward cursor, past its first `count` elements. */
export function suffix<T>(cursor: Cursor<T>, count: number): Cursor<T> {
  const rest = cursor.save();
  rest.skip(count);
  return rest;
}

/**
 * Lets `search` read a forward cursor. Gives its result, a cursor that starts with the elements that it read, and, where
 * reading those again would run a callback and they are held instead, the cursor that goes on after them.
 */
export function searched<T, R>(
  name: string,
  original: Cursor<T>,
  search: (cursor: Cursor<T>) => R,
): [result: R, read: Cursor<T>, unread?: Cursor<T>] {
  const cursor = original.save();
  try {
    if (isView(cursor) || !repeatsCalls(cursor)) return [search(cursor.save()), cursor];
    const tape = new Tape(cursor);
    return [search(new Playback(tape)), tape.view(name, tape.values.length), cursor];
  } catch (error) {
    closeAndThrow([cursor], error);
  }
}
