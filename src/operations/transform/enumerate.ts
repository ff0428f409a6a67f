import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { Adaptor } from "../../core/adaptor.js";
import { type Cursor, refusing } from "../../core/cursor.js";
import { checkCount, checkIndex } from "../../core/errors.js";
import { ASSIGNABLE, LENGTH } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import type { Memo } from "../../core/memo.js";
import { calling, type Sink } from "../../core/sink.js";
import { isView, type Mapping, view, type View } from "../../core/view.js";
import { isMapCall } from "../../shared/arguments/surplus.js";
import { countedFromFront } from "../../shared/cursors/counted.js";
import { readsForLength } from "../../shared/cursors/judged.js";
import { open } from "../../sources/open.js";

export class EnumerateMapping<T> implements Mapping<[number, T]> {
  readonly source: View<T>;
  /** The number of the element at index 0. */
  readonly first: number;

  constructor(source: View<T>, first: number) {
    this.source = source;
    this.first = first;
  }

  get(index: number, memo?: Memo): [number, T] {
    return [checkIndex("enumerate", this.first + index), this.source.at(index, memo)];
  }
}

export class Enumerate<T> extends Adaptor<[number, T], T> {
  /** The number of the front. */
  index: number;

  constructor(capabilities: number, source: Cursor<T>, index: number) {
    super(capabilities, source);
    this.index = index;
  }

  override front(): [number, T] {
    return [this.index, this.source.front()];
  }
  override popFront(): void {
    this.source.popFront();
    this.index++;
  }
  override back(): [number, T] {
    return [this.index + (this.source.length() - 1), this.source.back()];
  }
  override loop(sink: Sink<[number, T]>): boolean {
    let { index } = this;
    return this.source.loop(calling((element) => sink.put([index++, element])));
  }
}

/**
 * `[index, element]` for each element, counting from `start`. Each read makes a new tuple.
 *
 * @example
 * toArray(enumerate("ab")); // => [[0, "a"], [1, "b"]]
 * enumerate(["a", "b"], 1).back; // => [2, "b"]
 *
 * @needs Any source.
 * @keeps Every capability but `assignable`; `bidirectional` only with `length`.
 * @cost O(1) to build and for each element.
 */
export function enumerate<S extends Source, Called = true>(
  source: S,
  start = 0,
): Range<[number, ElementType<S>], After<"enumerate", CapabilitiesOf<S>>, Notes<"enumerate", S, Called>> {
  const name = "enumerate";
  if (isMapCall(arguments)) start = 0;
  const most = Number.MAX_SAFE_INTEGER;
  checkCount(name, "the start", start, -most);
  const cursor = open(name, source);
  const capabilities = countedFromFront(cursor.flags) & ~ASSIGNABLE;
  if (start > 1 && capabilities & LENGTH && !readsForLength(cursor)) {
    refusing([cursor], () => checkCount(name, "the start", start, -most, most - cursor.length() + 1));
  }
  return wrap(
    name,
    isView(cursor)
      ? view(capabilities, cursor.count, new EnumerateMapping(cursor, start), cursor)
      : new Enumerate(capabilities, cursor, start),
  );
}
