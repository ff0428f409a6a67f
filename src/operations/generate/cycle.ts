import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { CyclableSource } from "../../../types/rules/generate.js";
import { Selection } from "../../core/adaptor.js";
import type { Cursor } from "../../core/cursor.js";
import { checkIndex, rangeError } from "../../core/errors.js";
import { ASSIGNABLE, FORWARD, INDEXED, INFINITE } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { isView } from "../../core/view.js";
import { openForwardOr } from "../../shared/arguments/open-forward.js";
import { rearranged } from "../../shared/cursors/rearranged.js";

/** Every lap is checked, since a `Set` may be cleared or a filter change its mind. */
function newLap<T>(whole: Cursor<T>): Cursor<T> {
  const lap = whole.save();
  if (lap.empty()) throw rangeError("cycle", "the range is empty");
  return lap;
}

class Cycle<T> extends Selection<T> {
  private readonly whole: Cursor<T>;

  constructor(capabilities: number, whole: Cursor<T>, lap: Cursor<T>) {
    super(capabilities, lap);
    this.whole = whole;
  }

  private lap(): Cursor<T> {
    if (this.source.empty()) this.source = newLap(this.whole);
    return this.source;
  }

  override empty(): boolean {
    return false;
  }
  override front(): T {
    return this.lap().front();
  }
  override popFront(): void {
    this.lap().popFront();
  }
  override setFront(value: T): void {
    this.lap().setFront(value);
  }
}

/**
 * The elements over and over, for ever. It looks for a first element when it is built, and an empty source is a
 * `RangeError`. Each lap reads the source again, so callbacks underneath run again. An infinite source is unchanged.
 *
 * @example
 * toArray(take(cycle([1, 2]), 5)); // => [1, 2, 1, 2, 1]
 *
 * @needs `forward` or `infinite`.
 * @keeps `forward`, `randomAccess`, `slicing` and `assignable`. It is `infinite`.
 * @cost O(1) for each element.
 */
export function cycle<S extends CyclableSource, Called = true>(
  source: S,
): Range<ElementType<S>, After<"cycle", CapabilitiesOf<S>>, Notes<"cycle", S, Called>> {
  const cursor = openForwardOr("cycle", source, INFINITE);
  if (cursor.flags & INFINITE) return wrap("cycle", cursor);
  const capabilities = (cursor.flags & (FORWARD | INDEXED | ASSIGNABLE)) | INFINITE;
  const lap = newLap(cursor);
  return wrap(
    "cycle",
    isView(lap)
      ? rearranged(capabilities, Infinity, lap, (index) => checkIndex("cycle", index) % lap.count)
      : new Cycle(capabilities, cursor, lap),
  );
}
