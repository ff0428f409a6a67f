import type { Cursor } from "../core/cursor.js";
import { ALL, ASSIGNABLE, CLOSABLE } from "../core/flags.js";
import { type Mapping, view, type View } from "../core/view.js";

/** A copy of a forward cursor for a chunk to read. Only the outer range closes what is underneath. */
export function detached<T>(cursor: Cursor<T>): Cursor<T> {
  const copy = cursor.save();
  copy.flags &= ~CLOSABLE;
  return copy;
}

/** A view of `count` ranges over parts of `whole`. It is not `COMPUTED`, so that each read makes a new range. */
export function partsOf<T>(whole: View<T>, count: number, parts: Mapping<unknown>): View<unknown> {
  return view(whole.flags & ALL & ~ASSIGNABLE, count, parts, { flags: 0, depth: whole.depth });
}
