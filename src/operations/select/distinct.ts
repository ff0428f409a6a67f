import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { Selection } from "../../core/adaptor.js";
import { type Cursor, step } from "../../core/cursor.js";
import { FORWARD, INFINITE } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { FILTER, Sink } from "../../core/sink.js";
import { identified } from "../../shared/arguments/identity.js";
import { keyOf } from "../../shared/arguments/key.js";
import { JUDGED } from "../../shared/cursors/judged.js";
import { open } from "../../sources/open.js";

class Distinct<T> extends Selection<T> {
  private readonly key: (element: T) => unknown;
  /** The keys in order of first appearance. Copies share it, and each has seen only the first `count`. */
  private seen = new Map<unknown, number>();
  private count = 0;
  /** Whether the source's front is known to be the first with its key. */
  private passes = false;

  constructor(source: Cursor<T>, key: (element: T) => unknown) {
    super((source.flags & (FORWARD | INFINITE)) | JUDGED, source);
    this.key = key;
  }

  /** Adds a key to those that this cursor has seen, and returns whether it was new. */
  private add(key: unknown): boolean {
    const place = this.seen.get(key);
    if (place !== undefined && place < this.count) return false;
    if (place !== this.count) {
      // A copy that went ahead met other keys, so the data has changed since.
      if (this.seen.size > this.count) this.seen = new Map(Array.from(this.seen).slice(0, this.count));
      this.seen.set(identified("distinct", key), this.count);
    }
    this.count++;
    return true;
  }

  override empty(): boolean {
    for (const { source, key } = this; !this.passes && !source.empty(); source.popFront()) {
      if ((this.passes = this.add(key(source.front())))) break;
    }
    return !this.passes;
  }

  override front(): T {
    this.empty();
    return this.source.front();
  }

  override popFront(): void {
    this.empty();
    this.source.popFront();
    this.passes = false;
  }

  override save(): this {
    const copy = super.save();
    // The keys of a pass then go when it does.
    if (!this.count) copy.seen = new Map();
    return copy;
  }

  override loop(sink: Sink<T>): boolean {
    if (this.count) return step(this, sink);
    const { key } = this;
    const seen = new Set<unknown>();
    return this.source.loop(
      new Sink(FILTER, (element: T) => seen.size < seen.add(identified("distinct", key(element))).size, sink),
    );
  }
}

/**
 * The first element with each key, wherever the others are. Without `key`, each element is its own. Keys are compared
 * by SameValueZero. This is what lodash calls `uniq` and `uniqBy`.
 *
 * @example
 * toArray(distinct([1, 2, 1, 3])); // => [1, 2, 3]
 * toArray(distinct(["ant", "bee", "ape"], (word) => word[0])); // => ["ant", "bee"]
 *
 * @needs Any source.
 * @keeps `forward` and `infinite`.
 * @cost O(1) to build; one call of `key` for each element that is reached, and memory for each key.
 */
export function distinct<S extends Source, Called = true>(
  source: S,
  key: (element: ElementType<S>) => unknown = (element) => element,
): Range<ElementType<S>, After<"distinct", CapabilitiesOf<S>>, Notes<"distinct", S, Called>> {
  const name = "distinct";
  key = keyOf(name, key);
  return wrap(name, new Distinct(open(name, source), key));
}
