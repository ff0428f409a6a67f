import { Adaptor } from "../../core/adaptor.js";
import { type Cursor, step } from "../../core/cursor.js";
import { ALL, ASSIGNABLE, COMPUTED, FRESH, OPAQUE } from "../../core/flags.js";
import type { Memo } from "../../core/memo.js";
import { MAP, Sink } from "../../core/sink.js";
import { isView, type Mapping, view, type View } from "../../core/view.js";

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

/** Whether a second read that differs from `element` would show that the source was written. */
function comparable({ flags }: Cursor<unknown>, element: unknown): boolean {
  return !(flags & FRESH) || ((flags & OPAQUE) !== OPAQUE && Object(element) !== element);
}

export type Result<T, In> = readonly [output: T, input: In];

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
    if (known && !comparable(source, known[1])) return known;
    const input = back ? source.back() : source.front();
    return known && Object.is(known[1], input) ? known : [fn(input), input];
  }

  override front(): T {
    return (this.first = this.result(this.first, false))[0];
  }

  override popFront(): void {
    this.source.popFront();
    this.first = undefined;
  }
  override back(): T {
    return (this.last = this.result(this.last, true))[0];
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
  const capabilities = cursor.flags & ALL & ~ASSIGNABLE;
  if (!isView(cursor)) return new Mapped(capabilities, cursor, fn);
  const results = view(capabilities | COMPUTED, cursor.count, new MapMapping(cursor, fn), cursor);
  results.flags &= ~FRESH;
  return results;
}
