import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { CountableSource } from "../../../types/rules/common.js";
import type { Source } from "../../../types/source.js";
import { Adaptor } from "../../core/adaptor.js";
import type { Cursor } from "../../core/cursor.js";
import { checkCount } from "../../core/errors.js";
import { ALL, ASSIGNABLE, FORWARD, INFINITE, LENGTH } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { isView } from "../../core/view.js";
import { openForwardOr } from "../../shared/arguments/open-forward.js";
import { concatenate } from "../../shared/cursors/concatenation.js";
import { countOf } from "../../shared/cursors/counted.js";
import { Deferred } from "../../shared/cursors/deferred.js";
import { repeatsCalls } from "../../shared/cursors/judged.js";
import { repeated } from "../../shared/cursors/repeated.js";
import { Tape } from "../../shared/cursors/tape.js";
import { asText, textWith } from "../../shared/text/units.js";
import { open } from "../../sources/open.js";

/** Pads a cursor that can be counted beforehand. */
function padded<T>(name: string, cursor: Cursor<T>, value: T, width: number, left: boolean): Cursor<T> {
  if (cursor.flags & INFINITE) return cursor;
  const isText = textWith(cursor, value);
  const begin = (whole: Cursor<T>): Cursor<T> => {
    const counted = !(whole.flags & LENGTH) && width && repeatsCalls(whole) && new Tape(whole).view(name, width);
    const missing = width - countOf(counted || whole, width);
    const parts = counted ? [counted, whole] : [whole];
    if (missing > 0) parts[left ? "unshift" : "push"](asText(repeated(value, missing), isText));
    return parts.length > 1 ? concatenate(name, parts) : whole;
  };
  return isView(cursor)
    ? begin(cursor)
    : asText(
        new Deferred(cursor.flags & ALL & ~ASSIGNABLE, cursor, begin, (whole) => Math.max(width, whole.length())),
        isText,
      );
}

/** Pads a source whose length shows only at its end. */
class PadRight<T> extends Adaptor<T> {
  private readonly value: T;
  private missing: number;

  constructor(source: Cursor<T>, value: T, width: number) {
    super(source.flags & FORWARD, source);
    this.value = value;
    this.missing = width;
  }

  override empty(): boolean {
    return this.missing <= 0 && this.source.empty();
  }
  override front(): T {
    return this.source.empty() ? this.value : this.source.front();
  }
  override popFront(): void {
    if (!this.source.empty()) this.source.popFront();
    this.missing--;
  }
}

/**
 * The elements, after as many of `value` as bring them up to `width`.
 *
 * @example
 * toArray(padLeft([1, 2], 0, 4)); // => [0, 0, 1, 2]
 *
 * @needs `forward` or `length`.
 * @keeps Every capability but `assignable`.
 * @cost O(1) for each element; without `length`, O(width) when the result is first read.
 */
export function padLeft<S extends CountableSource, V, Called = true>(
  source: S,
  value: V,
  width: number,
): Range<ElementType<S> | V, After<"padLeft", CapabilitiesOf<S>>, Notes<"padLeft", S, Called>> {
  checkCount("padLeft", "the width", width);
  return wrap("padLeft", padded<unknown>("padLeft", openForwardOr("padLeft", source, LENGTH), value, width, true));
}

/**
 * The elements, then as many of `value` as bring them up to `width`.
 *
 * @example
 * toArray(padRight([1, 2], 0, 4)); // => [1, 2, 0, 0]
 *
 * @needs Any source.
 * @keeps Every capability but `assignable`; `bidirectional` only with `length`.
 * @cost O(1) to build and for each element.
 */
export function padRight<S extends Source, V, Called = true>(
  source: S,
  value: V,
  width: number,
): Range<ElementType<S> | V, After<"padRight", CapabilitiesOf<S>>, Notes<"padRight", S, Called>> {
  checkCount("padRight", "the width", width);
  const cursor: Cursor<unknown> = open("padRight", source);
  return wrap(
    "padRight",
    cursor.flags & (LENGTH | INFINITE)
      ? padded("padRight", cursor, value, width, false)
      : asText(new PadRight(cursor, value, width), textWith(cursor, value)),
  );
}
