import { Selection } from "../../core/adaptor.js";
import { type Cursor, step } from "../../core/cursor.js";
import { ASSIGNABLE, BIDIRECTIONAL, FORWARD, INFINITE } from "../../core/flags.js";
import { calling, type Sink } from "../../core/sink.js";
import { Trimmed } from "./deferred.js";
import { JUDGED } from "./judged.js";

export class Until<T> extends Selection<T> {
  readonly test: (element: T) => unknown;
  /** Whether the range ends where `test` holds, as for `until`, or where it fails, as for `takeWhile`. */
  readonly stopsOn: boolean;
  private readonly inclusive: boolean;
  /** Whether the source's front stops the range, once it has been tested. */
  private stopping: boolean | undefined;
  /** With `inclusive`, the element that was popped: it is tested only if another is wanted. */
  private popped: [T] | undefined;
  private over = false;

  constructor(source: Cursor<T>, test: (element: T) => unknown, inclusive: boolean, stopsOn = true) {
    super((source.flags & (FORWARD | ASSIGNABLE)) | JUDGED, source);
    this.test = test;
    this.stopsOn = stopsOn;
    this.inclusive = inclusive;
    this.stopping = this.popped = undefined;
  }

  /** Whether a loop need only test each element of the source before it passes that on. */
  get untouched(): boolean {
    return !this.inclusive && this.stopping === undefined;
  }

  private stops(element: T): boolean {
    const { test } = this;
    return !!test(element) === this.stopsOn;
  }

  private atStop(): boolean {
    return (this.stopping ??= this.stops(this.source.front()));
  }

  override empty(): boolean {
    const { popped } = this;
    if (popped) this.over = this.stops(popped[0]);
    this.popped = undefined;
    return this.over || this.source.empty() || (!this.inclusive && this.atStop());
  }
  override front(): T {
    if (this.popped) this.empty();
    return this.source.front();
  }
  override popFront(): void {
    if (this.popped) this.empty();
    this.popped = this.inclusive && this.stopping === undefined ? [this.source.front()] : undefined;
    this.over = !!this.stopping;
    this.source.popFront();
    this.stopping = undefined;
  }
  override setFront(value: T): void {
    // Where the range ends depends on the element that was there.
    this.atStop();
    this.source.setFront(value);
  }
  override mayStopShort(): boolean {
    return true;
  }

  override loop(sink: Sink<T>): boolean {
    if (!this.untouched) return step(this, sink);
    let stopped = false;
    this.source.loop(calling((element) => this.stops(element) || (stopped = sink.put(element) === true)));
    return stopped;
  }
}

/** The elements of a cursor from the first that fails `test`, which is looked for when the result is first read. */
export function droppedWhile<T>(cursor: Cursor<T>, test: (element: T) => unknown): Cursor<T> {
  return new Trimmed((cursor.flags & (FORWARD | BIDIRECTIONAL | ASSIGNABLE | INFINITE)) | JUDGED, cursor, (rest) => {
    while (!rest.empty() && test(rest.front())) rest.popFront();
    return rest;
  });
}
