import { Selection } from "../../core/adaptor.js";
import { unsafeCast } from "../../core/cast.js";
import { type Cursor, simplest } from "../../core/cursor.js";
import { ALL, ASSIGNABLE, FORWARD, INFINITE, LENGTH } from "../../core/flags.js";
import { Sink, TAKE } from "../../core/sink.js";
import { isView } from "../../core/view.js";

export class Take<T> extends Selection<T> {
  left: number;

  constructor(source: Cursor<T>, count: number) {
    const { flags } = source;
    // Two in a row are one, so that `r = take(r, n)` in a loop stays shallow.
    let inner = simplest(source);
    if (inner.constructor === Take) {
      const outer: Take<T> = unsafeCast(inner);
      [inner, count] = [outer.source, Math.min(count, outer.left)];
    }
    super((flags & (FORWARD | LENGTH | ASSIGNABLE)) | (flags & INFINITE ? LENGTH : 0), inner);
    this.flags = (this.flags & ALL) | (flags & ~ALL);
    this.left = count;
  }

  override empty(): boolean {
    return this.left === 0 || (!(this.source.flags & INFINITE) && this.source.empty());
  }
  override popFront(): void {
    this.source.popFront();
    this.left--;
  }
  override length(): number {
    return this.source.flags & INFINITE ? this.left : Math.min(this.left, this.source.length());
  }
  override mayStopShort(): boolean {
    return true;
  }

  override simplest(): Cursor<T> {
    return this.constructor === Take ? new Take(this.source, this.left) : this;
  }

  override prefixOf(): [Cursor<T>, number] {
    return [this.source, this.left];
  }
  override loop(sink: Sink<T>): boolean {
    const stage = new Sink<T>(TAKE, undefined, sink);
    stage.count = this.left;
    return this.left > 0 && this.source.loop(stage) && stage.value !== false;
  }
}

/** The first `count` elements of a cursor, or all if it has fewer. */
export function taken<T>(cursor: Cursor<T>, count: number): Cursor<T> {
  return isView(cursor) ? cursor.part(0, Math.min(count, cursor.count)) : new Take(cursor, count);
}
