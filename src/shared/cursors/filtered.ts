import { Selection } from "../../core/adaptor.js";
import { type Cursor, demanding, step } from "../../core/cursor.js";
import { FORWARD, INDEXED, LENGTH } from "../../core/flags.js";
import { FILTER, Sink } from "../../core/sink.js";
import { JUDGED } from "./judged.js";
import { placeOf } from "./tape.js";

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
  private atFront(): Cursor<T> | undefined {
    if (this.first) return this.first;
    const { source, test } = this;
    if (this.last === source) {
      this.last = source.save();
      source.popBack();
    }
    for (; !source.empty(); source.popFront()) if (test(source.front())) return (this.first = source);
    return undefined;
  }

  private atBack(): Cursor<T> | undefined {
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
    return !this.atFront() && !this.last;
  }

  override emptyFromBack(): boolean {
    return !this.atBack() && !this.first;
  }

  override front(): T {
    const first = this.atFront();
    return first ? first.front() : this.back();
  }

  override popFront(): void {
    if (!this.atFront()) return this.popBack();
    if (this.first === this.source) this.source.popFront();
    this.first = undefined;
  }

  override setFront(value: T): void {
    const first = this.atFront();
    return first ? first.setFront(value) : this.setBack(value);
  }

  override back(): T {
    const last = this.atBack();
    return last ? last.back() : this.front();
  }

  override popBack(): void {
    if (!this.atBack()) return this.popFront();
    if (this.last === this.source) this.source.popBack();
    this.last = undefined;
  }

  override setBack(value: T): void {
    const last = this.atBack();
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
