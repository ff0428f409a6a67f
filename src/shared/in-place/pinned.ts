import { Cursor } from "../../core/cursor.js";
import { ALL, CLOSABLE, UNSURE } from "../../core/flags.js";
import type { View } from "../../core/view.js";
import { arrayView } from "../../sources/array.js";
import { Fronts } from "../cursors/fronts.js";
import { JUDGED } from "../cursors/judged.js";

/** A cursor for each element of a source, each of which stays at its element whatever is written. */
class Pinned<T> extends Fronts<T> {
  declare source: View<Cursor<T>>;

  constructor(source: Cursor<T>) {
    const places: Cursor<T>[] = [];
    const cursor = source.save();
    for (; !cursor.empty(); cursor.popFront()) places.push(cursor.save());
    super(source.flags & ALL, arrayView("", places, false), [source]);
    this.flags &= ~(JUDGED | UNSURE | CLOSABLE);
    // One more, past the end of the view, tells a container where an empty range is.
    places.push(cursor);
  }

  override prefixOf(): [Cursor<T>, number] {
    return [this.source.front(), this.source.count];
  }
}

/**
 * A copy of a finite forward cursor whose elements are about to move. `filter`, `dropWhile` and the like find their
 * elements by value, as an inner range may, so all of those are found first.
 */
export function pinned<T>(cursor: Cursor<T>): Cursor<T> {
  return cursor.flags & (JUDGED | UNSURE) ? new Pinned(cursor) : cursor.save();
}
