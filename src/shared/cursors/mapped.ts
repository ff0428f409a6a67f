import { Adaptor } from "../../core/adaptor.js";
import { type Cursor, step } from "../../core/cursor.js";
import { ALL, ASSIGNABLE, COMPUTED, OPAQUE } from "../../core/flags.js";
import type { Memo } from "../../core/memo.js";
import { MAP, Sink } from "../../core/sink.js";
import { isView, type Mapping, view, type View } from "../../core/view.js";
import { endOf } from "./lookahead.js";
import { type Seen, unchanged } from "./seen.js";

export class MapMapping<T, In> implements Mapping<T> {
  readonly source: View<In>;
  readonly fn: (element: In) => T;

  constructor(source: View<In>, fn: (element: In) => T) {
    this.source = source;
    this.fn = fn;
  }

  get(index: number, memo?: Memo): T {
    const { fn, source } = this;
    // Going round `at` gives this call its own record of targets, so that the engine can inline it.
    return memo ? memo.call(fn, source.at(index, memo)) : fn(source.mapping.get(source.start + index * source.stride));
  }

  scan(start: number, stride: number, count: number, sink: Sink<T>): boolean {
    return this.source.scan(start, stride, count, new Sink(MAP, this.fn, sink));
  }
  peel(sink: Sink<T>): [View<unknown>, Sink<unknown>] {
    return [this.source, new Sink(MAP, this.fn, sink)];
  }
}

export interface Result<T, In> extends Seen<In> {
  readonly output: T;
}

export class Mapped<T, In> extends Adaptor<T, In> {
  readonly fn: (element: In) => T;
  /** The results for the ends. One is used for as long as the source gives the element that it came from. */
  first: Result<T, In> | undefined;
  last: Result<T, In> | undefined;

  constructor(capabilities: number, source: Cursor<In>, fn: (element: In) => T) {
    super();
    this.flags = capabilities | (source.flags & ~(ALL | OPAQUE));
    this.depth = source.depth + 1;
    this.source = source;
    this.fn = fn;
    this.first = this.last = undefined;
  }

  protected result(known: Result<T, In> | undefined, back: boolean): Result<T, In> {
    const { source, fn } = this;
    if (known && source.flags & OPAQUE) return known;
    const element = endOf(source, back);
    if (known && unchanged(known, element, source, back)) return known;
    const parts = Array.isArray(element) && element.constructor === Array ? element.slice(0, 16) : undefined;
    return { element, parts, output: fn(element) };
  }

  override front(): T {
    return (this.first = this.result(this.first, false)).output;
  }

  override popFront(): void {
    this.source.popFront();
    this.first = undefined;
  }
  override back(): T {
    return (this.last = this.result(this.last, true)).output;
  }
  override popBack(): void {
    this.source.popBack();
    this.last = undefined;
  }
  override loop(sink: Sink<T>): boolean {
    return this.first || this.last ? step(this, sink) : this.source.loop(new Sink(MAP, this.fn, sink));
  }
  override peel(sink: Sink<T>): [Cursor<unknown>, Sink<unknown>] | undefined {
    return this.first || this.last ? undefined : [this.source, new Sink(MAP, this.fn, sink)];
  }
}

/** `fn` of each element of a cursor. */
export function mapped<T, In>(cursor: Cursor<In>, fn: (element: In) => T): Cursor<T> {
  const capabilities = (cursor.flags & ALL & ~ASSIGNABLE) | COMPUTED;
  if (!isView(cursor)) return new Mapped(capabilities, cursor, fn);
  return view(capabilities, cursor.count, new MapMapping(cursor, fn), cursor);
}

/** A stepping `map` that does not read an end again to see whether it has been written. */
export function mappedOnce<T, In>(capabilities: number, cursor: Cursor<In>, fn: (element: In) => T): Cursor<T> {
  const unchecked = cursor.save();
  unchecked.flags |= OPAQUE;
  return new Mapped(capabilities, unchecked, fn);
}
