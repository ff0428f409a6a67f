import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Range } from "../../../types/range.js";
import type { Narrowed } from "../../../types/callback.js";
import type { FilterRule } from "../../../types/rules/basic.js";
import type { Source } from "../../../types/source.js";
import { Adaptor } from "../../core/adaptor.js";
import { type Cursor, step } from "../../core/cursor.js";
import { checkFunction } from "../../core/errors.js";
import { INDEXED, LENGTH } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { FILTER, Sink } from "../../core/sink.js";
import { open } from "../../sources/open.js";

export class Filter<T> extends Adaptor<T> {
  readonly test: (element: T) => unknown;
  /** Whether the source's front, or back, is known to pass. */
  frontPasses: boolean;
  backPasses: boolean;

  constructor(source: Cursor<T>, test: (element: T) => unknown) {
    super();
    this.flags = source.flags & ~(LENGTH | INDEXED);
    this.depth = source.depth + 1;
    this.source = source;
    this.test = test;
    this.frontPasses = this.backPasses = false;
  }

  private atFront(): Cursor<T> {
    if (!this.frontPasses) this.empty();
    return this.source;
  }

  private atBack(): Cursor<T> {
    if (!this.backPasses) this.emptyFromBack();
    return this.source;
  }

  override empty(): boolean {
    for (const { source, test } = this; !source.empty(); source.popFront()) {
      if ((this.frontPasses ||= !!test(source.front()))) return false;
    }
    return true;
  }
  override emptyFromBack(): boolean {
    for (const { source, test } = this; !source.emptyFromBack(); source.popBack()) {
      if ((this.backPasses ||= !!test(source.back()))) return false;
    }
    return true;
  }
  override front(): T {
    return this.atFront().front();
  }
  override popFront(): void {
    this.atFront().popFront();
    this.frontPasses = false;
  }
  override setFront(value: T): void {
    this.atFront().setFront(value);
  }
  override back(): T {
    return this.atBack().back();
  }
  override popBack(): void {
    this.atBack().popBack();
    this.backPasses = false;
  }
  override setBack(value: T): void {
    this.atBack().setBack(value);
  }
  override isText(): boolean | undefined {
    return this.source.isText?.();
  }
  override loop(sink: Sink<T>): boolean {
    return this.frontPasses ? step(this, sink) : this.source.loop(new Sink(FILTER, this.test, sink));
  }
  override peel(sink: Sink<T>): [Cursor<unknown>, Sink<unknown>] | undefined {
    return this.frontPasses ? undefined : [this.source, new Sink(FILTER, this.test, sink)];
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
export function filter<S extends Source, F extends (element: ElementType<S>) => unknown>(
  source: S,
  test: F,
): Range<Narrowed<ElementType<S>, F>, FilterRule<CapabilitiesOf<S>>> {
  checkFunction("filter", test);
  return wrap("filter", new Filter(open("filter", source), test));
}
