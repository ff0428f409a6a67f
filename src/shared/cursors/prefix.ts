import { closeAndThrow, closing, type Cursor } from "../../core/cursor.js";
import { BIDIRECTIONAL, INFINITE, LENGTH } from "../../core/flags.js";
import { isView } from "../../core/view.js";
import { countOf } from "./counted.js";
import { repeatsCalls } from "./judged.js";
import { Take } from "./taken.js";
import { Playback, Tape } from "./tape.js";

/** A `Take` that keeps `bidirectional`. */
export class Bounded<T> extends Take<T> {
  private trimmed = false;

  constructor(source: Cursor<T>, count: number) {
    super(source, count);
    this.flags |= source.flags & BIDIRECTIONAL;
  }

  /** The source, with its back brought in to the last element. That cannot be done to an infinite one. */
  private atBack(): Cursor<T> | undefined {
    const { source } = this;
    if (source.flags & INFINITE) return undefined;
    if (this.trimmed) return source;
    this.trimmed = true;
    if (!(source.flags & LENGTH) && repeatsCalls(source)) {
      return (this.source = closing([source], () => new Tape(source).view("slice", this.left)));
    }
    source.skipBack(Math.max(0, countOf(source, Infinity) - this.left));
    return source;
  }

  override emptyFromBack(): boolean {
    return this.left === 0 || !!this.atBack()?.emptyFromBack();
  }
  override back(): T {
    const source = this.atBack();
    return source ? source.back() : suffix(this.source, this.left - 1).front();
  }
  override setBack(value: T): void {
    const source = this.atBack();
    return source ? source.setBack(value) : suffix(this.source, this.left - 1).setFront(value);
  }
  override popBack(): void {
    this.atBack()?.popBack();
    this.left--;
  }
}

/** The first elements of a source that is known to have that many. */
class Prefix<T> extends Bounded<T> {
  override length(): number {
    return this.left;
  }
}

/** The first `count` elements of a forward cursor that has at least that many. */
export function prefix<T>(cursor: Cursor<T>, count: number): Cursor<T> {
  if (isView(cursor)) return cursor.part(0, count);
  const part = new Prefix(cursor, count);
  part.flags |= LENGTH;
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
