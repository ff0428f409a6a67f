import type { Cursor } from "../../core/cursor.js";
import { OPAQUE } from "../../core/flags.js";
import { endOf } from "./lookahead.js";

/** What was read at one end of a stepping cursor. */
export interface Seen<T> {
  readonly element: T;
  /** Its first parts as they were, if it may be a tuple: `map(r, (pair) => pair.reverse())` must not look like a write. */
  readonly parts?: unknown;
  /** One more read. It is kept, or `map(enumerate(r), f)` in a loop would double the reads at each level. */
  again?: T;
}

/**
 * Whether `a` and `b` stand for the same element, given a third read of it. `zip` makes a new tuple each time, so all
 * three differ, and then it is the parts that count. After `array[0] = other`, only one of the three differs.
 */
export function alike(a: unknown, b: unknown, third: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Object.is(a, third) || Object.is(b, third)) return false;
  if (!Array.isArray(a) || !Array.isArray(b) || !Array.isArray(third)) return true;
  return a.every((part, index) => alike(part, b[index], third[index]));
}

/** Whether `element`, which was just read at that end of `cursor`, shows that nothing was written since `seen`. */
export function unchanged<T>(seen: Seen<T>, element: T, cursor: Cursor<T>, back = false): boolean {
  return (
    Object.is(seen.element, element) ||
    !!(cursor.flags & OPAQUE) ||
    alike(seen.parts ?? seen.element, element, (seen.again ??= endOf(cursor, back)))
  );
}
