import { Selection } from "../../core/adaptor.js";
import type { Cursor } from "../../core/cursor.js";
import { ALL, INDEXED, supported } from "../../core/flags.js";
import type { Sink } from "../../core/sink.js";

/** The source's own elements, under other flags. */
export class Restricted<T> extends Selection<T> {
  override loop(sink: Sink<T>): boolean {
    return this.source.loop(sink);
  }
}

/** A cursor with no capability outside `mask`. */
export function restricted<T>(cursor: Cursor<T>, mask: number): Cursor<T> {
  const kept = supported(cursor.flags & mask);
  if (kept === (cursor.flags & ALL)) return cursor;
  if (!(kept & INDEXED)) return new Restricted(kept, cursor);
  const copy = cursor.save();
  copy.flags &= kept | ~ALL;
  return copy;
}
