import type { AfterAll } from "../../../types/after/after-all.js";
import type { ElementTypes } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { type Cursor, lineage } from "../../core/cursor.js";
import { checkLength } from "../../core/errors.js";
import { ASSIGNABLE, common, COMPUTED, FORWARD, INFINITE, LENGTH } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { textOfAll } from "../../core/text.js";
import { placeOf } from "../../shared/cursors/tape.js";
import { openAll } from "../../sources/open.js";
import { Several } from "./several.js";

class RoundRobin<T> extends Several<T, T> {
  /** The indexes of the sources that were not seen to end, with a gap from `kept` up to `turn`. */
  private live = this.sources.map((_, index) => index);
  private kept = 0;
  private turn = 0;

  private current(): Cursor<T> {
    this.empty();
    return this.sources[this.live[this.turn]];
  }

  /** Also passes the turn to a source that has an element. One that has none is never asked again. */
  empty(): boolean {
    for (const { live, sources } = this; ; this.turn++) {
      if (this.turn === live.length) {
        live.length = this.kept;
        this.turn = this.kept = 0;
        if (!live.length) return true;
      }
      if (!sources[live[this.turn]].empty()) return false;
    }
  }

  front(): T {
    return this.current().front();
  }

  popFront(): void {
    this.current().popFront();
    this.live[this.kept++] = this.live[this.turn++];
  }

  override save(): this {
    const copy = super.save();
    copy.live = this.live.slice();
    return copy;
  }

  override frontPlace(): Cursor<T> {
    return placeOf(this.current());
  }

  override isText(): number {
    return textOfAll(this.sources);
  }

  override setFront(value: T): void {
    this.current().setFront(value);
  }
  override length(): number {
    return checkLength(
      "roundRobin",
      this.sources.reduce((total, source) => total + source.length(), 0),
    );
  }
}

/**
 * One element from each source in turn, passing over those that have ended, until all have.
 *
 * @example
 * toArray(roundRobin([1, 2, 3], [10], [20, 30])); // => [1, 10, 20, 2, 30, 3]
 *
 * @needs Any sources.
 * @keeps `forward` and `length` if all the sources have them, and `assignable` if their element types are also the same. It is `infinite` if any source is.
 * @cost O(1) for each element, and one more step for each source. `length` and `save` are O(k) in the number of sources.
 */
export function roundRobin<S extends Source[], Called = true>(
  ...sources: S
): Range<
  ElementTypes<S>[number],
  AfterAll<"roundRobin", S>,
  Notes<"roundRobin", S[0], Called, AfterAll<"roundRobin", S>>
> {
  const cursors = openAll("roundRobin", sources);
  const capabilities = (common(cursors) & (FORWARD | LENGTH | ASSIGNABLE)) | (lineage(cursors).flags & INFINITE);
  // A copy takes O(k), so a chunk had better hold its elements, as it does where there is a callback.
  return wrap("roundRobin", new RoundRobin(capabilities | COMPUTED, cursors));
}
