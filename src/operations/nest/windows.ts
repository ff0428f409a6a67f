import { unsafeCast } from "../../core/cast.js";
import { checkRoom } from "../../core/collect.js";
import type { Cursor } from "../../core/cursor.js";
import { checkCount } from "../../core/errors.js";
import { ALL, ASSIGNABLE, COMPUTED, STEPPED } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import type { Memo } from "../../core/memo.js";
import { isView, view } from "../../core/view.js";
import { checkNoMore } from "../../shared/arguments/surplus.js";
import { END, Lookahead } from "../../shared/cursors/lookahead.js";
import { Neighbours } from "../../shared/cursors/neighbours.js";
import { open } from "../../sources/open.js";

export class Sliding<T> extends Lookahead<T[], T> {
  private readonly size: number;

  constructor(capabilities: number, source: Cursor<T>, size: number) {
    super(capabilities, source);
    this.size = size;
  }

  private read(back: boolean): T[] {
    const { size } = this;
    return unsafeCast(Array.from({ length: size }, (_, offset) => this.peek(back ? size - 1 - offset : offset, back)));
  }

  override empty(): boolean {
    return this.peek(this.size - 1) === END;
  }

  override emptyFromBack(): boolean {
    return this.peek(this.size - 1, true) === END;
  }

  override front(): T[] {
    return this.read(false);
  }

  override back(): T[] {
    return this.read(true);
  }

  override length(): number {
    return Math.max(0, this.remaining() - this.size + 1);
  }
}

/** Each run of `size` neighbours in a new array. Unlike `slide`, a pass calls the callbacks under it once for each element. */
export function windows(source: unknown, size: number): unknown {
  const name = "windows";
  checkNoMore(name, arguments, 2, "for a step, use slide");
  checkCount(name, "the size", size, 1);
  const cursor: Cursor<unknown> = open(name, source);
  const capabilities = cursor.flags & ALL & ~ASSIGNABLE;
  if (!isView(cursor)) return wrap(name, new Sliding(capabilities, cursor, size));
  const computed = cursor.flags & COMPUTED;
  const neighbours = new Neighbours(cursor);
  const get = (index: number, memo?: Memo): unknown[] => {
    checkRoom(name, size);
    if (computed) return neighbours.read(index, index, size, memo);
    const window = new Array<unknown>(size);
    for (let offset = 0; offset < size; offset++) window[offset] = cursor.at(index + offset, memo);
    return window;
  };
  return wrap(name, view(capabilities | (computed && STEPPED), Math.max(0, cursor.count - size + 1), { get }, cursor));
}
