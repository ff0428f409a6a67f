import type { After } from "../../../types/after/after.js";
import type { Narrowed } from "../../../types/callback.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { Selection } from "../../core/adaptor.js";
import { type Cursor, demanding, step } from "../../core/cursor.js";
import { checkFunction } from "../../core/errors.js";
import { FORWARD, INDEXED, LENGTH } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { FILTER, Sink } from "../../core/sink.js";
import { JUDGED } from "../../shared/cursors/judged.js";
import { placeOf } from "../../shared/cursors/tape.js";
import { open } from "../../sources/open.js";

export class Filter<T> extends Selection<T> {
  readonly test: (element: T) => unknown;
  /**
   * The cursor whose front has passed, and the one whose back has. Each is `source` until the other end is searched.
   * Then it is a copy, and its element is popped off `source`, so that no element is judged twice.
   */
  first: Cursor<T> | undefined;
  last: Cursor<T> | undefined;

  constructor(source: Cursor<T>, test: (element: T) => unknown) {
    super();
    this.flags = (source.flags & ~(LENGTH | INDEXED)) | JUDGED;
    this.depth = source.depth + 1;
    this.source = source;
    this.test = test;
    this.first = this.last = undefined;
  }

  /** `first`, once it has been looked for. If there is none, only `last` can be left. */
  private seekFirst(): Cursor<T> | undefined {
    if (this.first) return this.first;
    const { source, test } = this;
    if (this.last === source) {
      this.last = source.save();
      source.popBack();
    }
    for (; !source.empty(); source.popFront()) if (test(source.front())) return (this.first = source);
    return undefined;
  }

  private seekLast(): Cursor<T> | undefined {
    if (this.last) return this.last;
    const { source, test } = this;
    if (this.first === source) {
      this.first = demanding(source, FORWARD).save();
      source.popFront();
    }
    for (; !source.emptyFromBack(); source.popBack()) if (test(source.back())) return (this.last = source);
    return undefined;
  }

  override empty(): boolean {
    return !this.seekFirst() && !this.last;
  }

  override emptyFromBack(): boolean {
    return !this.seekLast() && !this.first;
  }

  override front(): T {
    const first = this.seekFirst();
    return first ? first.front() : this.back();
  }

  override popFront(): void {
    if (!this.seekFirst()) return this.popBack();
    if (this.first === this.source) this.source.popFront();
    this.first = undefined;
  }

  override setFront(value: T): void {
    const first = this.seekFirst();
    return first ? first.setFront(value) : this.setBack(value);
  }

  override back(): T {
    const last = this.seekLast();
    return last ? last.back() : this.front();
  }

  override popBack(): void {
    if (!this.seekLast()) return this.popFront();
    if (this.last === this.source) this.source.popBack();
    this.last = undefined;
  }

  override setBack(value: T): void {
    const last = this.seekLast();
    return last ? last.setBack(value) : this.setFront(value);
  }

  override frontPlace(): Cursor<T> | undefined {
    return this.first && placeOf(this.first);
  }

  override save(): this {
    const copy = super.save();
    if (this.first === this.source) copy.first = copy.source;
    if (this.last === this.source) copy.last = copy.source;
    return copy;
  }

  override loop(sink: Sink<T>): boolean {
    return this.first || this.last ? step(this, sink) : this.source.loop(new Sink(FILTER, this.test, sink));
  }

  override peel(sink: Sink<T>): [Cursor<unknown>, Sink<unknown>] | undefined {
    return this.first || this.last ? undefined : [this.source, new Sink(FILTER, this.test, sink)];
  }
}

/**
 * The elements that pass `test`. A type guard narrows the element type.
 *
 * @example
 * toArray(filter([1, null, 2], (x) => x !== null)); // => [1, 2]
 *
 * @needs Any source.
 * @keeps `forward`, `bidirectional`, `assignable` and `infinite`.
 * @cost O(1) to build; one call of `test` for each element of the source that is reached.
 */
export function filter<S extends Source, F extends (element: ElementType<S>) => unknown, Called = true>(
  source: S,
  test: F,
): Range<Narrowed<ElementType<S>, F>, After<"filter", CapabilitiesOf<S>>, Notes<"filter", S, Called>> {
  checkFunction("filter", test);
  return wrap("filter", new Filter(open("filter", source), test));
}
