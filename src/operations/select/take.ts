import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Range } from "../../../types/range.js";
import type { TakeRule } from "../../../types/rules/basic.js";
import type { Source } from "../../../types/source.js";
import { Selection } from "../../core/adaptor.js";
import type { Cursor } from "../../core/cursor.js";
import { checkCount } from "../../core/errors.js";
import { ASSIGNABLE, FORWARD, INFINITE, LENGTH } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { Sink, TAKE } from "../../core/sink.js";
import { isView } from "../../core/view.js";
import { open } from "../../sources/open.js";

export class Take<T> extends Selection<T> {
  left: number;

  constructor(source: Cursor<T>, count: number) {
    const { flags } = source;
    super((flags & (FORWARD | LENGTH | ASSIGNABLE)) | (flags & INFINITE ? LENGTH : 0), source);
    this.left = count;
  }

  override empty(): boolean {
    return this.left === 0 || (!(this.source.flags & INFINITE) && this.source.empty());
  }
  override popFront(): void {
    this.source.popFront();
    this.left--;
  }
  override length(): number {
    return this.source.flags & INFINITE ? this.left : Math.min(this.left, this.source.length());
  }
  override prefixOf(): [Cursor<T>, number] {
    return [this.source, this.left];
  }
  override loop(sink: Sink<T>): boolean {
    const stage = new Sink<T>(TAKE, undefined, sink);
    stage.count = this.left;
    return this.left > 0 && this.source.loop(stage) && stage.value !== false;
  }
}

/** The first `count` elements of a cursor, or all if it has fewer. */
export function taken<T>(cursor: Cursor<T>, count: number): Cursor<T> {
  return isView(cursor) ? cursor.part(0, Math.min(count, cursor.count)) : new Take(cursor, count);
}

/**
 * The first `count` elements, or all of them if there are fewer. The one after them is never pulled.
 *
 * @example
 * toArray(take([1, 2, 3], 2)); // => [1, 2]
 *
 * @needs Any source.
 * @keeps `forward`, `length`, `randomAccess`, `slicing` and `assignable`; `bidirectional` with `randomAccess`. An infinite source gives `length`.
 * @cost O(1) to build and for each element.
 */
export function take<S extends Source>(source: S, count: number): Range<ElementType<S>, TakeRule<CapabilitiesOf<S>>> {
  checkCount("take", "the count", count);
  return wrap("take", taken(open("take", source), count));
}
