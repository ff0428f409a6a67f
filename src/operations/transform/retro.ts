import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { BidirectionalSource } from "../../../types/source.js";
import { Selection } from "../../core/adaptor.js";
import { unsafeCast } from "../../core/cast.js";
import { type Cursor, simplest } from "../../core/cursor.js";
import { BIDIRECTIONAL } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { isView } from "../../core/view.js";
import { open } from "../../sources/open.js";

export class Retro<T> extends Selection<T> {
  override empty(): boolean {
    return this.source.emptyFromBack();
  }
  override emptyFromBack(): boolean {
    return this.source.empty();
  }
  override front(): T {
    return this.source.back();
  }
  override popFront(): void {
    this.source.popBack();
  }
  override back(): T {
    return this.source.front();
  }
  override popBack(): void {
    this.source.popFront();
  }
  override skip(count: number): number {
    return this.source.skipBack(count);
  }
  override skipBack(count: number): number {
    return this.source.skip(count);
  }
  override setFront(value: T): void {
    this.source.setBack(value);
  }
  override setBack(value: T): void {
    this.source.setFront(value);
  }

  override simplest(): Cursor<T> {
    const inner = simplest(this.source);
    return inner instanceof Retro ? unsafeCast(inner.source) : new Retro(this.flags, inner);
  }
}

/**
 * The elements from last to first. Nothing is copied.
 *
 * @example
 * toArray(retro([1, 2, 3])); // => [3, 2, 1]
 *
 * @needs `bidirectional`.
 * @keeps `forward`, `bidirectional`, `length`, `randomAccess`, `slicing` and `assignable`.
 * @cost O(1) to build and for each element.
 */
export function retro<S extends BidirectionalSource, Called = true>(
  source: S,
): Range<ElementType<S>, After<"retro", CapabilitiesOf<S>>, Notes<"retro", S, Called>> {
  const cursor = open("retro", source, BIDIRECTIONAL);
  return wrap(
    "retro",
    isView(cursor) ? cursor.part(cursor.count - 1, cursor.count, -1) : new Retro(cursor.flags, simplest(cursor)),
  );
}
