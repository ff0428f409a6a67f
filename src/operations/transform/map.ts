import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Range } from "../../../types/range.js";
import type { MapRule } from "../../../types/rules/basic.js";
import type { Source } from "../../../types/source.js";
import { Adaptor } from "../../core/adaptor.js";
import { type Cursor, step } from "../../core/cursor.js";
import { checkFunction } from "../../core/errors.js";
import { ALL, ASSIGNABLE, COMPUTED } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { MAP, Sink } from "../../core/sink.js";
import { isView, type Mapping, view, type View } from "../../core/view.js";
import { open } from "../../sources/open.js";

export class MapMapping<T, In> implements Mapping<T> {
  readonly source: View<In>;
  readonly fn: (element: In) => T;

  constructor(source: View<In>, fn: (element: In) => T) {
    this.source = source;
    this.fn = fn;
  }

  get(index: number): T {
    const { fn } = this;
    return fn(this.source.at(index));
  }
  scan(start: number, stride: number, count: number, sink: Sink<T>): boolean {
    return this.source.scan(start, stride, count, new Sink(MAP, this.fn, sink));
  }
  peel(sink: Sink<T>): [View<unknown>, Sink<unknown>] {
    return [this.source, new Sink(MAP, this.fn, sink)];
  }
}

export class Mapped<T, In> extends Adaptor<T, In> {
  readonly fn: (element: In) => T;
  /** The results for the ends, boxed because `undefined` is a result like any other. */
  first: [T] | undefined;
  last: [T] | undefined;

  constructor(capabilities: number, source: Cursor<In>, fn: (element: In) => T) {
    super();
    this.flags = capabilities | (source.flags & ~ALL);
    this.depth = source.depth + 1;
    this.source = source;
    this.fn = fn;
    this.first = this.last = undefined;
  }

  override front(): T {
    const { fn } = this;
    return (this.first ??= [fn(this.source.front())])[0];
  }
  override popFront(): void {
    this.source.popFront();
    this.first = undefined;
  }
  override back(): T {
    const { fn } = this;
    return (this.last ??= [fn(this.source.back())])[0];
  }
  override popBack(): void {
    this.source.popBack();
    this.last = undefined;
  }
  override loop(sink: Sink<T>): boolean {
    return this.first ? step(this, sink) : this.source.loop(new Sink(MAP, this.fn, sink));
  }
  override peel(sink: Sink<T>): [Cursor<unknown>, Sink<unknown>] | undefined {
    return this.first ? undefined : [this.source, new Sink(MAP, this.fn, sink)];
  }
}

/** `fn` of each element of a cursor. */
export function mapped<T, In>(cursor: Cursor<In>, fn: (element: In) => T): Cursor<T> {
  const capabilities = cursor.flags & ALL & ~ASSIGNABLE;
  return isView(cursor)
    ? view(capabilities | COMPUTED, cursor.count, new MapMapping(cursor, fn), cursor)
    : new Mapped(capabilities, cursor, fn);
}

/**
 * `fn` of each element, worked out when it is read. Elements that are skipped cost no call, and reading
 * `front` or `back` again costs none; `opIndex` and each new pass call `fn` afresh.
 *
 * @example
 * toArray(map([1, 2, 3], (x) => x * 10)); // => [10, 20, 30]
 *
 * @needs Any source.
 * @keeps Every capability but `assignable`.
 * @cost O(1) to build; one call of `fn` for each element read.
 */
export function map<S extends Source, U>(
  source: S,
  fn: (element: ElementType<S>) => U,
): Range<U, MapRule<CapabilitiesOf<S>>> {
  checkFunction("map", fn);
  return wrap("map", mapped(open("map", source), fn));
}
