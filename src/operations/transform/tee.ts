import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { OutputRange } from "../../../types/output-range.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { Selection } from "../../core/adaptor.js";
import { type Cursor, step } from "../../core/cursor.js";
import { ASSIGNABLE, INFINITE, LENGTH } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { calling, type Sink } from "../../core/sink.js";
import { writer } from "../../shared/arguments/writer.js";
import { open } from "../../sources/open.js";

class Tee<T> extends Selection<T> {
  readonly write: (element: T) => unknown;
  /** Whether the target has had the front. */
  written: boolean;

  constructor(source: Cursor<T>, write: (element: T) => unknown) {
    super(source.flags & (LENGTH | ASSIGNABLE | INFINITE), source);
    this.write = write;
    this.written = false;
  }

  override front(): T {
    const { write } = this;
    const element = this.source.front();
    if (!this.written) write(element);
    this.written = true;
    return element;
  }
  override popFront(): void {
    if (!this.written) this.front();
    this.source.popFront();
    this.written = false;
  }
  override loop(sink: Sink<T>): boolean {
    const { write } = this;
    return this.written
      ? step(this, sink)
      : this.source.loop(calling((element) => (write(element), sink.put(element))));
  }
}

/**
 * It is `tap`, and does not split an iterator in two: for that, use `memoize`. It gives the same elements, each also
 * put into `target` once, when it is first read or else when it is popped. The result is a single pass, since a second
 * would repeat the side effects.
 *
 * @example
 * const seen = appender<number>();
 * toArray(take(tee([1, 2, 3], seen), 2)); // => [1, 2]
 * seen.data; // => [1, 2]
 *
 * @needs Any source, and a function or another output range.
 * @keeps `length`, `assignable` and `infinite`.
 * @cost O(1) to build; one `put` for each element that passes.
 */
export function tee<S extends Source, Held = ElementType<S>, Called = true>(
  source: S,
  target: OutputRange<ElementType<S>, Held>,
): Range<ElementType<S>, After<"tee", CapabilitiesOf<S>>, Notes<"tee", S, Called>> {
  const write = writer("tee", target);
  return wrap("tee", new Tee(open("tee", source), write));
}
