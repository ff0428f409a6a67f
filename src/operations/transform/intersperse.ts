import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { Adaptor } from "../../core/adaptor.js";
import type { Cursor } from "../../core/cursor.js";
import { checkLength } from "../../core/errors.js";
import { ALL, ASSIGNABLE, INFINITE } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import type { Memo } from "../../core/memo.js";
import { isView, view } from "../../core/view.js";
import { asText, textWith } from "../../shared/text/units.js";
import { open } from "../../sources/open.js";

class Interspersed<T> extends Adaptor<T> {
  private readonly separator: T;
  /** Whether an end has popped an element, but not the separator beside it. There is one only if more is left. */
  private frontGap = false;
  private backGap = false;

  constructor(capabilities: number, source: Cursor<T>, separator: T) {
    super(capabilities, source);
    this.separator = separator;
  }

  override empty(): boolean {
    return !(this.frontGap && this.backGap) && this.source.empty();
  }

  override emptyFromBack(): boolean {
    return !(this.frontGap && this.backGap) && this.source.emptyFromBack();
  }

  override front(): T {
    return this.frontGap ? this.separator : this.source.front();
  }

  override popFront(): void {
    if (!this.frontGap) this.source.popFront();
    this.frontGap = !this.frontGap;
  }

  override back(): T {
    return this.backGap ? this.separator : this.source.back();
  }

  override popBack(): void {
    if (!this.backGap) this.source.popBack();
    this.backGap = !this.backGap;
  }

  override length(): number {
    return lengthWithGaps(this.source.length(), Number(this.frontGap) + Number(this.backGap));
  }
}

function lengthWithGaps(count: number, atEnds = 0): number {
  return checkLength("intersperse", Math.max(0, 2 * count - 1 + atEnds));
}

/**
 * The elements with `separator` between each and the next. It is one element, even if it is an array or a string;
 * `joiner` puts a run of elements between ranges, and `text` makes a string.
 *
 * @example
 * toArray(intersperse([1, 2, 3], 0)); // => [1, 0, 2, 0, 3]
 *
 * @needs Any source.
 * @keeps Every capability but `assignable`.
 * @cost O(1) to build and for each element.
 */
export function intersperse<S extends Source, V, Called = true>(
  source: S,
  separator: V,
): Range<ElementType<S> | V, After<"intersperse", CapabilitiesOf<S>>, Notes<"intersperse", S, Called>> {
  const cursor: Cursor<unknown> = open("intersperse", source);
  const capabilities = cursor.flags & ALL & ~ASSIGNABLE;
  const isText = textWith(cursor, separator);
  if (!isView(cursor)) return wrap("intersperse", asText(new Interspersed(capabilities, cursor, separator), isText));
  const count = capabilities & INFINITE ? Infinity : lengthWithGaps(cursor.count);
  const get = (index: number, memo?: Memo): unknown => (index % 2 ? separator : cursor.at(index / 2, memo));
  return wrap("intersperse", view(capabilities, count, { get, isText }, cursor));
}
