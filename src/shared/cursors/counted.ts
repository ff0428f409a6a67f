import type { Cursor } from "../../core/cursor.js";
import { ALL, BIDIRECTIONAL, LENGTH } from "../../core/flags.js";

/** The capabilities left to an adaptor that must count from the front to know what is at the back. */
export function countedFromFront(flags: number): number {
  return flags & (flags & LENGTH ? ALL : ALL & ~BIDIRECTIONAL);
}

/** The length of a cursor of your own that has one or is forward. Where it must walk, it stops at `limit`. */
export function countOf(cursor: Cursor<unknown>, limit: number): number {
  if (cursor.flags & LENGTH) return cursor.length();
  // Asking first does the opening work underneath once, where the copy would do it again at every level.
  return limit && !cursor.empty() ? cursor.save().skip(limit) : 0;
}
