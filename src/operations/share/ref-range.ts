import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { Selection } from "../../core/adaptor.js";
import { copyOf } from "../../core/cast.js";
import { type Cursor, demanding } from "../../core/cursor.js";
import { ASSIGNABLE, CLOSABLE, FINITE, INFINITE, LENGTH, LENT } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { drive, open } from "../../sources/open.js";
import { unpacked } from "../../sources/recognise.js";
import { isUserRange } from "../../sources/user-range.js";

class Lent<T> extends Selection<T> {
  private needs = 0;
  private popped = 0;

  constructor(source: Cursor<T>) {
    super(LENT | (source.flags & (LENGTH | ASSIGNABLE | INFINITE)), source);
    this.flags &= ~CLOSABLE;
    this.reusable = true;
  }

  override popFront(): void {
    this.source.popFront();
    // As in `memoize`: a later `take(r, 3)` shares the source, so only a copy of it is told that this pass must end.
    if (++this.popped % 1024 === 0) demanding(this.source, this.needs);
  }
  override demand(capabilities: number): void {
    this.needs |= capabilities & FINITE;
  }
  override save(): this {
    return copyOf(this);
  }
  override inputs(): readonly Cursor<unknown>[] {
    return [];
  }
}

/**
 * Lends a range: whatever consumes the result advances `source`, and never closes it. The result can be passed
 * any number of times, and each use goes on from where the last one stopped.
 *
 * @example
 * const r = refRange([1, 2, 3, 4].values());
 * toArray(take(r, 2)); // => [1, 2]
 * toArray(take(r, 2)); // => [3, 4]
 *
 * @needs Any source. An array, a string or a container is not changed: the result holds the position.
 * @keeps `length`, `assignable` and `infinite`.
 * @cost O(1) to build and for each element.
 */
export function refRange<S extends Source, Called = true>(
  source: S,
): Range<ElementType<S>, After<"refRange", CapabilitiesOf<S>>, Notes<"refRange", S, Called>> {
  const value = unpacked(source);
  const isRange = value === source && isUserRange(value);
  return wrap("refRange", new Lent(isRange ? drive("refRange", value) : open("refRange", value).save()));
}
