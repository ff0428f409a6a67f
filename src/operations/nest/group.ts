import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { Adaptor } from "../../core/adaptor.js";
import type { Cursor } from "../../core/cursor.js";
import { FORWARD, INFINITE } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { equality } from "../../shared/arguments/equality.js";
import { JUDGED } from "../../shared/cursors/judged.js";
import { same } from "../../shared/sorted/order.js";
import { open } from "../../sources/open.js";

class Counted<T> extends Adaptor<[T, number], T> {
  private readonly equals: (previous: T, next: T) => unknown;
  /** The front run, once it has been taken off the source. */
  private run: [T, number] | undefined;

  constructor(source: Cursor<T>, equals: (previous: T, next: T) => unknown) {
    super((source.flags & (FORWARD | INFINITE)) | JUDGED, source);
    this.equals = equals;
    this.run = undefined;
  }

  override empty(): boolean {
    return !this.run && this.source.empty();
  }
  override front(): [T, number] {
    const { source, equals } = this;
    if (!this.run) {
      const first = source.front();
      let count = 0;
      let previous: T;
      do {
        previous = source.front();
        source.popFront();
        count++;
      } while (!source.empty() && equals(previous, source.front()));
      this.run = [first, count];
    }
    return [...this.run];
  }
  override popFront(): void {
    if (!this.run) this.front();
    this.run = undefined;
  }
}

/**
 * It counts runs of neighbours: for groups by a key, use `groupBy` or `countBy`. It gives `[element, count]` for each
 * run of equal neighbours. The element is the first of its run.
 *
 * @example
 * toArray(group("aab")); // => [["a", 2], ["b", 1]]
 *
 * @needs Any source.
 * @keeps `forward` and `infinite`.
 * @cost O(1) to build; one call of `equals` for each pair of neighbours that is reached.
 */
export function group<S extends Source, Called = true>(
  source: S,
  equals: (previous: ElementType<S>, next: ElementType<S>) => unknown = same,
): Range<[element: ElementType<S>, count: number], After<"group", CapabilitiesOf<S>>, Notes<"group", S, Called>> {
  const name = "group";
  equals = equality(name, equals, true);
  return wrap(name, new Counted(open(name, source), equals));
}
