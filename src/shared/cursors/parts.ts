import type { Cursor } from "../../core/cursor.js";
import { ALL, ASSIGNABLE, CLOSABLE } from "../../core/flags.js";
import type { Memo } from "../../core/memo.js";
import { NESTED } from "../../core/text.js";
import { type Mapping, view, type View } from "../../core/view.js";
import { type Seen, unchanged } from "./seen.js";

/** A copy of a forward cursor for a chunk to read. Only the outer range closes what is underneath. */
export function detached<T>(cursor: Cursor<T>): Cursor<T> {
  const copy = cursor.save();
  copy.flags &= ~CLOSABLE;
  return copy;
}

/** A view of `count` ranges over parts of `whole`. It is not `COMPUTED`, so that each read makes a new range. */
export function partsOf<T>(whole: View<T>, count: number, parts: Mapping<unknown>): View<unknown> {
  parts.isText = () => (whole.isText() ?? 0) << NESTED;
  return view(whole.flags & ALL & ~ASSIGNABLE, count, parts, { flags: 0, depth: whole.depth });
}

/** The element of a view that is the front of `cursor`, which never moves. Only a `memo` keeps what a callback gave. */
export function frontOf<T>(cursor: Cursor<T>, memo: Memo | undefined): T {
  if (!memo) return cursor.save().front();
  const own = memo.call((whole): { copy: Cursor<T>; seen?: Seen<T> } => ({ copy: whole.save() }), cursor);
  const element = own.copy.front();
  if (!(own.seen && unchanged(own.seen, element, own.copy))) own.seen = { element };
  memo.note(own.seen);
  return element;
}
