import { type Cursor, type Lineage, simplest } from "../../core/cursor.js";
import { COMPUTED, UNSURE } from "../../core/flags.js";
import { LIVE } from "../../sources/collection.js";

/**
 * A trait: which elements `filter(a, p)` has depends on their values. So a write can change that, and stepping
 * through it a second time calls `p` again.
 */
export const JUDGED = 16384;

/**
 * Whether reading a cursor of your own a second time would run a callback again. `dropWhile` calls its test only at
 * the start, so this does such opening work first.
 */
export function repeatsCalls(cursor: Cursor<unknown>): boolean {
  const calls = COMPUTED | JUDGED | UNSURE;
  return !!(cursor.flags & calls && (cursor.empty(), simplest(cursor).flags & calls));
}

/** Whether `length` may have to read the source, as that of `tail(filter(a, p), 3)` does. Only a copy of your own may be asked. */
export function readsForLength({ flags }: Lineage): boolean {
  return !(~flags & (LIVE | JUDGED));
}
