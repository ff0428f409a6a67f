import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { Selection } from "../../core/adaptor.js";
import type { Cursor } from "../../core/cursor.js";
import { checkCount } from "../../core/errors.js";
import { wrap } from "../../core/handle.js";
import { isView } from "../../core/view.js";
import { countedFromFront } from "../../shared/cursors/counted.js";
import { open } from "../../sources/open.js";

/** It has no `loop` of its own, since the source's would work out the elements that are skipped. */
export class Stride<T> extends Selection<T> {
  readonly step: number;
  /** How many elements of the source lie before the front. */
  owed: number;

  constructor(source: Cursor<T>, step: number) {
    super(countedFromFront(source.flags), source);
    this.step = step;
    this.owed = 0;
  }

  private atFront(): Cursor<T> {
    if (this.owed) this.source.skip(this.owed);
    this.owed = 0;
    return this.source;
  }

  private atBack(): Cursor<T> {
    const { source } = this;
    source.skipBack((source.length() - this.owed - 1) % this.step);
    return source;
  }

  override empty(): boolean {
    return this.atFront().empty();
  }
  override emptyFromBack(): boolean {
    return this.length() === 0;
  }
  override front(): T {
    return this.atFront().front();
  }
  override popFront(): void {
    this.atFront().popFront();
    this.owed = this.step - 1;
  }
  override setFront(value: T): void {
    this.atFront().setFront(value);
  }
  override back(): T {
    return this.atBack().back();
  }
  override popBack(): void {
    this.atBack().popBack();
  }
  override setBack(value: T): void {
    this.atBack().setBack(value);
  }
  override length(): number {
    return Math.ceil(Math.max(0, this.source.length() - this.owed) / this.step);
  }
}

/**
 * The first element, and every `step`th after it.
 *
 * @example
 * toArray(stride([1, 2, 3, 4, 5, 6], 2)); // => [1, 3, 5]
 * stride(iota(12), 5).back; // => 10
 *
 * @needs Any source.
 * @keeps Every capability; `bidirectional` only with `length`.
 * @cost O(1) for each element with `randomAccess` or `slicing`; otherwise O(step).
 */
export function stride<S extends Source, Called = true>(
  source: S,
  step: number,
): Range<ElementType<S>, After<"stride", CapabilitiesOf<S>>, Notes<"stride", S, Called>> {
  const name = "stride";
  checkCount(name, "the step", step, 1);
  const cursor = open(name, source);
  return wrap(name, isView(cursor) ? cursor.part(0, Math.ceil(cursor.count / step), step) : new Stride(cursor, step));
}
