import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { SizedForwardSource } from "../../../types/rules/nest.js";
import type { Cursor } from "../../core/cursor.js";
import { checkCount } from "../../core/errors.js";
import { FORWARD, LENGTH } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { isView } from "../../core/view.js";
import { partsOf } from "../../shared/cursors/parts.js";
import { open } from "../../sources/open.js";
import { Stretches } from "./stretches.js";

class EvenChunks<T> extends Stretches<T> {
  private left: number;

  constructor(source: Cursor<T>, count: number) {
    super(FORWARD | LENGTH, source);
    this.left = count;
  }

  private size(): number {
    return Math.ceil(this.remaining() / this.left);
  }

  override empty(): boolean {
    return this.left === 0;
  }
  override front(): unknown {
    return this.stretch("evenChunks", this.size());
  }
  override popFront(): void {
    this.owed += this.size();
    this.left--;
  }
  override length(): number {
    return this.left;
  }
}

/**
 * Exactly `count` chunks whose lengths differ by at most one, the longer ones first. Some are empty if there are
 * fewer elements than chunks. The chunks are like those of `chunks`.
 *
 * @example
 * toArray(map(evenChunks([1, 2, 3, 4], 3), toArray)); // => [[1, 2], [3], [4]]
 *
 * @needs `forward` and `length`.
 * @keeps `forward`, `length`, `randomAccess` and `slicing`; `bidirectional` with `randomAccess` or `slicing`.
 * @cost O(1) to build; for each chunk, O(1) with `randomAccess` or `slicing`, and otherwise its length.
 */
export function evenChunks<S extends SizedForwardSource, Called = true>(
  source: S,
  count: number,
): Range<
  Range<ElementType<S>, After<"evenChunk", CapabilitiesOf<S>>>,
  After<"evenChunks", CapabilitiesOf<S>>,
  Notes<"evenChunks", S, Called>
> {
  const name = "evenChunks";
  checkCount(name, "the count", count, 1);
  const cursor = open(name, source, FORWARD | LENGTH);
  if (!isView(cursor)) return wrap(name, new EvenChunks(cursor, count));
  const longer = cursor.count % count;
  const size = (cursor.count - longer) / count;
  const get = (index: number): unknown =>
    wrap(name, cursor.part(index * size + Math.min(index, longer), size + Number(index < longer)));
  return wrap(name, partsOf(cursor, count, { get }));
}
