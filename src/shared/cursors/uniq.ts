import { Selection } from "../../core/adaptor.js";
import { unsafeCast } from "../../core/cast.js";
import { type Cursor, step } from "../../core/cursor.js";
import { BIDIRECTIONAL, FORWARD, INFINITE } from "../../core/flags.js";
import { calling, type Sink } from "../../core/sink.js";
import { JUDGED } from "./judged.js";

export class Uniq<T> extends Selection<T> {
  private readonly equals: (previous: T, next: T) => unknown;
  /** The element before the source's front, while the rest of its run may be still to drop. */
  private previous: [T] | undefined;
  /** Reads the first element of the last run, once that run has been taken off the source. */
  private last: (() => T) | undefined;

  constructor(source: Cursor<T>, equals: (previous: T, next: T) => unknown) {
    super((source.flags & (FORWARD | BIDIRECTIONAL | INFINITE)) | JUDGED, source);
    this.equals = equals;
    this.previous = this.last = undefined;
  }

  private atFront(): Cursor<T> {
    const { source, equals } = this;
    while (this.previous) {
      // Clearing it at the end too keeps `empty` from asking twice at every level of a pipeline.
      const next: [T] | undefined = source.empty() ? undefined : [source.front()];
      this.previous = next && equals(this.previous[0], next[0]) ? next : undefined;
      if (this.previous) source.popFront();
    }
    return source;
  }

  private atBack(): (() => T) | undefined {
    const { source, equals, previous } = this;
    if (this.last || source.emptyFromBack()) return this.last;
    for (let first = source.back(); ; first = source.back()) {
      // A tuple is read again through a copy, so that each read gives a new one.
      const place = Array.isArray(first) ? source.save() : undefined;
      source.popBack();
      const spent = source.emptyFromBack();
      // The run may be the rest of one that was popped from the front.
      if (spent && previous && equals(previous[0], first)) return undefined;
      if (spent || !equals(source.back(), first)) return (this.last = () => (place ? place.back() : first));
    }
  }

  override empty(): boolean {
    return !this.last && this.atFront().empty();
  }
  override emptyFromBack(): boolean {
    return !this.atBack();
  }
  override front(): T {
    const source = this.atFront();
    return this.last && source.empty() ? this.last() : source.front();
  }
  override popFront(): void {
    const source = this.atFront();
    if (this.last && source.empty()) {
      this.last = undefined;
    } else {
      this.previous = [source.front()];
      source.popFront();
    }
  }
  override back(): T {
    return unsafeCast(this.atBack()?.());
  }
  override popBack(): void {
    this.atBack();
    this.last = undefined;
  }
  override loop(sink: Sink<T>): boolean {
    if (this.previous || this.last) return step(this, sink);
    const { equals } = this;
    let started = false;
    let previous: T;
    return this.source.loop(
      calling((element) => {
        const repeats = started && equals(previous, element);
        started = true;
        previous = element;
        return !repeats && sink.put(element);
      }),
    );
  }
}
