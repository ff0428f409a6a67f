import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { InPlace } from "../../../types/in-place.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { AssignableSource, Finite, FiniteSource } from "../../../types/source.js";
import type { WritableElement } from "../../../types/writable-element.js";
import { collect } from "../../core/collect.js";
import { closeAndThrow, closing, type Cursor, refusing } from "../../core/cursor.js";
import { ASSIGNABLE, FINITE, LENGTH } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { openPair } from "../../shared/arguments/pair.js";
import { checkNoMore } from "../../shared/arguments/surplus.js";
import { taken } from "../../shared/cursors/taken.js";
import { tooShort, write } from "../../shared/in-place/write.js";
import { open } from "../../sources/open.js";

/**
 * In place, and not a clone: for a new array, use `toArray`. It writes the elements of `source` over the first ones of
 * `target`, and returns the rest of `target`. It reads them all before it writes any, so the two may overlap, through
 * any views. A target that is too short is a `RangeError`: before any write if it has `length`, and otherwise once it
 * is full.
 *
 * @example
 * const numbers = [1, 2, 3, 4, 5];
 * copy(take(numbers, 3), drop(numbers, 1)).length; // => 1
 * numbers; // => [1, 1, 2, 3, 5]
 *
 * @needs A finite source, and an `assignable` target that accepts its elements.
 * @keeps Every capability of the target.
 * @cost O(n) time and memory.
 */
export function copy<S extends FiniteSource<WritableElement<S2>>, S2 extends AssignableSource, Called = true>(
  source: S,
  target: InPlace<S2>,
): Range<ElementType<S2>, CapabilitiesOf<S2>, Notes<"copy", S2, Called>> {
  const name = "copy";
  checkNoMore(name, arguments, 2);
  const [from, to]: Cursor<unknown>[] = openPair(name, source, target, [FINITE, ASSIGNABLE]);
  const room = to.flags & LENGTH ? to.length() : Infinity;
  refusing([from, to], () => {
    if (from.flags & LENGTH && from.length() > room) throw tooShort(name, room);
  });
  try {
    // One element more than fits is proof enough, and a source that never ends is refused like any other.
    const elements = collect(name, taken(from, room + 1));
    if (elements.length > room) throw tooShort(name, room);
    return wrap(name, write(name, to, elements));
  } catch (error) {
    closeAndThrow([from, to], error);
  }
}

/**
 * In place: it writes `value` over every element. To fill with a pattern, `copy` a `take` of a `cycle`.
 *
 * @example
 * const numbers = [1, 2, 3];
 * fill(drop(numbers, 1), 0);
 * numbers; // => [1, 0, 0]
 *
 * @needs `assignable`, and a finite source.
 * @cost O(n).
 */
export function fill<S extends AssignableSource & Finite>(
  source: InPlace<S>,
  value: NoInfer<WritableElement<S>>,
): void {
  checkNoMore("fill", arguments, 2, "for a part, fill a slice");
  const target: Cursor<unknown> = open("fill", source, ASSIGNABLE | FINITE).save();
  closing([target], () => {
    for (; !target.empty(); target.popFront()) target.setFront(value);
  });
}
