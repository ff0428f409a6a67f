import type { Cursor } from "../core/cursor.js";
import { ALL, ASSIGNABLE, CLOSABLE } from "../core/flags.js";
import { wrap } from "../core/handle.js";
import { view, type View } from "../core/view.js";

/** A copy of a forward cursor for a chunk to read. Only the outer range closes what is underneath. */
export function detached<T>(cursor: Cursor<T>): Cursor<T> {
  const copy = cursor.save();
  copy.flags &= ~CLOSABLE;
  return copy;
}

/** A view of `count` parts of `whole`. It is not `COMPUTED`, so that each read makes a new range. */
export function partsOf<T>(
  name: string,
  whole: View<T>,
  count: number,
  part: (index: number) => View<T>,
): View<unknown> {
  return view(
    whole.flags & ALL & ~ASSIGNABLE,
    count,
    { get: (index) => wrap(name, part(index)) },
    { flags: 0, depth: whole.depth },
  );
}
