import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { Selection } from "../../core/adaptor.js";
import { type Cursor, refusing } from "../../core/cursor.js";
import { checkCount, rangeError } from "../../core/errors.js";
import { ASSIGNABLE, FORWARD, INFINITE, LENGTH } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { readsForLength } from "../../shared/cursors/judged.js";
import { taken } from "../../shared/cursors/taken.js";
import { open } from "../../sources/open.js";

/** Gives a length to a source that has none. It can keep `bidirectional` only if that is the source's true length. */
export class Exactly<T> extends Selection<T> {
  private readonly name: string;
  private left: number;

  constructor(name: string, capabilities: number, source: Cursor<T>, count: number) {
    super(capabilities | LENGTH, source);
    this.name = name;
    this.left = count;
  }

  private atFront(): Cursor<T> {
    if (this.source.empty()) throw rangeError(this.name, `the range is short by ${this.left}`);
    return this.source;
  }

  override empty(): boolean {
    return this.left === 0;
  }
  override emptyFromBack(): boolean {
    return this.left === 0 || this.source.emptyFromBack();
  }
  override front(): T {
    return this.atFront().front();
  }
  override popFront(): void {
    this.atFront().popFront();
    this.left--;
  }
  override setFront(value: T): void {
    this.atFront().setFront(value);
  }
  override popBack(): void {
    this.source.popBack();
    this.left--;
  }
  override mayStopShort(): boolean {
    return true;
  }

  override length(): number {
    return this.left;
  }
}

function takenExactly<R>(name: string, source: unknown, count: number): R {
  checkCount(name, "the count", count);
  const cursor = open(name, source);
  const { flags } = cursor;
  const sized = flags & LENGTH && !readsForLength(cursor);
  refusing([cursor], () => {
    if (count && sized && cursor.length() < count)
      throw rangeError(name, `the range is short by ${count - cursor.length()}`);
  });
  return wrap(
    name,
    sized || flags & INFINITE ? taken(cursor, count) : new Exactly(name, flags & (FORWARD | ASSIGNABLE), cursor, count),
  );
}

/**
 * The first `count` elements, with `count` as their length. Too short a source is a `RangeError`: at once if it has
 * `length`, and otherwise when the first missing element is reached.
 *
 * @example
 * takeExactly("abc", 2).length; // => 2
 *
 * @needs Any source.
 * @keeps The same as `take`. It has `length`.
 * @cost O(1) to build and for each element.
 */
export function takeExactly<S extends Source, Called = true>(
  source: S,
  count: number,
): Range<ElementType<S>, After<"takeExactly", CapabilitiesOf<S>>, Notes<"takeExactly", S, Called>> {
  return takenExactly("takeExactly", source, count);
}

/**
 * An empty range with the source's element type. Nothing is pulled.
 *
 * @example
 * toArray(takeNone([1, 2])); // => []
 *
 * @needs Any source.
 * @keeps The same as `take`. It has `length`.
 * @cost O(1).
 */
export function takeNone<S extends Source, Called = true>(
  source: S,
): Range<ElementType<S>, After<"takeNone", CapabilitiesOf<S>>, Notes<"takeNone", S, Called>> {
  return takenExactly("takeNone", source, 0);
}
