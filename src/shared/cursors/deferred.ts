import { copyOf } from "../../core/cast.js";
import { closing, Cursor, simplest } from "../../core/cursor.js";
import type { Sink } from "../../core/sink.js";
import { readsForLength } from "./judged.js";

/**
 * A cursor that is not built until it is first used, which keeps an adaptor lazy when its work comes at the
 * start. `begin` gets its own copy of the source to move, and returns a cursor with at least `capabilities`
 * (which cannot include random access or slicing). `measure` gives the length without beginning.
 */
export class Deferred<T, In = T> extends Cursor<T> {
  source: Cursor<In>;
  private readonly begin: (source: Cursor<In>) => Cursor<T>;
  private readonly measure: ((source: Cursor<In>) => number) | undefined;
  begun: Cursor<T> | undefined;
  /** Whether it has been closed since it was last used. */
  private closed: boolean;

  constructor(
    capabilities: number,
    source: Cursor<In>,
    begin: (source: Cursor<In>) => Cursor<T>,
    measure?: (source: Cursor<In>) => number,
  ) {
    const inner = simplest(source);
    super(capabilities, { flags: source.flags, depth: inner.depth });
    this.source = inner;
    this.begin = begin;
    this.measure = measure;
    this.begun = undefined;
    this.closed = false;
  }

  get cursor(): Cursor<T> {
    this.closed = false;
    return (this.begun ??= this.begin((this.source = this.source.save())));
  }

  empty(): boolean {
    return this.cursor.empty();
  }
  override emptyFromBack(): boolean {
    return this.cursor.emptyFromBack();
  }
  front(): T {
    return this.cursor.front();
  }
  popFront(): void {
    this.cursor.popFront();
  }
  override back(): T {
    return this.cursor.back();
  }
  override popBack(): void {
    this.cursor.popBack();
  }
  override skip(count: number): number {
    return count && this.cursor.skip(count);
  }
  override skipBack(count: number): number {
    return count && this.cursor.skipBack(count);
  }
  override length(): number {
    const { source, measure } = this;
    return this.begun || !measure || readsForLength(source) ? this.cursor.length() : measure(source);
  }
  override setFront(value: T): void {
    this.cursor.setFront(value);
  }
  override setBack(value: T): void {
    this.cursor.setBack(value);
  }

  save(): this {
    const copy = copyOf(this);
    // Until it has begun, the source is only ever copied, so the two can share it.
    if (this.begun) copy.begun = this.begun.save();
    return copy;
  }

  override inputs(): readonly Cursor<unknown>[] {
    return this.begun ? [this.begun, this.source] : [this.source];
  }

  override simplest(): Cursor<T> {
    return this.begun ? simplest(this.begun) : this;
  }

  override prefixOf(): [Cursor<T>, number] {
    return [this.save().cursor, Infinity];
  }

  /** Both inputs usually lead to the source, so closing each time would double the work at every level. */
  override close(): void {
    if (this.closed) return;
    this.closed = true;
    super.close();
  }

  override demand(capabilities: number): void {
    if (this.begun) return this.begun.demand(capabilities);
    this.source = this.source.save();
    super.demand(capabilities);
  }

  override loop(sink: Sink<T>): boolean {
    if (this.begun) return this.cursor.loop(sink);
    const copy = this.save();
    return closing([copy], () => copy.cursor.loop(sink));
  }
}

/** A `Deferred` whose opening work only leaves out elements. */
export class Trimmed<T> extends Deferred<T> {
  override isText(): number | undefined {
    return this.source.isText?.();
  }
}
