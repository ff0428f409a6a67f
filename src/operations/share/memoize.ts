import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { closeAll, demanding } from "../../core/cursor.js";
import { CLOSABLE, COMPUTED, FINITE, FORWARD, MEMOIZED } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { Replay, surely } from "../../shared/cursors/replay.js";
import { JUDGED } from "../../shared/cursors/judged.js";
import { open } from "../../sources/open.js";

/**
 * `toArray(m)` refuses an endless inner range. `take(m, 3)` shares its source, and must not. So the copy that must end
 * does not tell the source so, but asks a copy of it now and then.
 */
class Memoized<T> extends Replay<T> {
  private needs = 0;

  override demand(capabilities = 0): void {
    this.needs |= capabilities & FINITE;
    demanding(this.source, this.needs);
  }
  override popFront(): void {
    super.popFront();
    if (this.position % 1024 === 0) this.demand();
  }
}

/**
 * It keeps the elements of a source, not the results of a function as lodash's does. It makes any source forward, by
 * keeping each element for as long as a copy can still reach it. Each element is read from `source` once. Consumers
 * leave `source` open for the next pass; `Symbol.dispose` on the result closes it.
 *
 * @example
 * const r = memoize([1, 2].values());
 * [toArray(r), toArray(r)]; // => [[1, 2], [1, 2]]
 *
 * @needs Any source.
 * @keeps `length` and `infinite`. It adds `forward`.
 * @cost O(1) to build and for each element; memory for the elements between the first copy and the last.
 */
export function memoize<S extends Source, Called = true>(
  source: S,
): Range<ElementType<S>, After<"memoize", CapabilitiesOf<S>>, Notes<"memoize", S, Called>> {
  const cursor = open("memoize", source).save();
  const buffered = new Memoized(cursor);
  buffered.flags &= ~(CLOSABLE | COMPUTED | JUDGED);
  if (!surely(cursor, FORWARD)) buffered.flags |= MEMOIZED;
  buffered.dispose = () => closeAll([cursor]);
  return wrap("memoize", buffered);
}
