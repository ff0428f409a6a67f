import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { DropBackRule, DropRule } from "../../../types/rules/select.js";
import type { BidirectionalSource, Source } from "../../../types/source.js";
import { type Cursor, refusing } from "../../core/cursor.js";
import { LENGTH } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { isView } from "../../core/view.js";
import { skipping } from "../../shared/arguments/skipping.js";
import { Trimmed } from "../../shared/cursors/deferred.js";
import { readsForLength } from "../../shared/cursors/judged.js";
import { open } from "../../sources/open.js";

/** A drop from the front that has not been made yet. Two in a row are one, and `fuse` recognises it. */
export class Dropped<T> extends Trimmed<T> {
  readonly count: number;

  constructor(capabilities: number, source: Cursor<T>, count: number) {
    super(
      capabilities,
      source,
      (rest) => (rest.skip(count), rest),
      (whole) => Math.max(0, whole.length() - count),
    );
    this.count = count;
  }
}

function dropped<R>(name: string, source: unknown, count: number, fromBack: boolean, exactly: boolean): R {
  const [needs, check] = skipping(name, "drop", count, fromBack, exactly);
  const begin = (cursor: Cursor<unknown>): Cursor<unknown> => {
    check(fromBack ? cursor.skipBack(count) : cursor.skip(count));
    return cursor;
  };
  const cursor = open(name, source, needs);
  if (isView(cursor)) return wrap(name, begin(cursor.save()));
  const sized = cursor.flags & LENGTH && !readsForLength(cursor);
  if (exactly && sized) refusing([cursor], () => check(cursor.length()));
  const measure = (whole: Cursor<unknown>): number => Math.max(0, whole.length() - count);
  if (fromBack || (exactly && !sized)) return wrap(name, new Trimmed(cursor.flags, cursor, begin, measure));
  return wrap(
    name,
    cursor instanceof Dropped && !cursor.begun
      ? new Dropped(cursor.flags, cursor.source, cursor.count + count)
      : new Dropped(cursor.flags, cursor, count),
  );
}

/**
 * All but the first `count` elements; empty if there are fewer. `Infinity` drops all of a source that is not infinite.
 *
 * @example
 * toArray(drop([1, 2, 3], 2)); // => [3]
 *
 * @needs Any source.
 * @keeps Every capability.
 * @cost O(1) with `randomAccess` or `slicing`; otherwise O(count), when the result is first read.
 */
export function drop<S extends Source, Called = true>(
  source: S,
  count: number,
): Range<ElementType<S>, DropRule<CapabilitiesOf<S>>, Notes<"drop", S, Called>> {
  return dropped("drop", source, count, false, false);
}

/**
 * All but the first `count` elements. Too short a source is a `RangeError`: at once if it has `length`, and
 * otherwise when the result is first read.
 *
 * @example
 * toArray(dropExactly([1, 2, 3], 2)); // => [3]
 *
 * @needs Any source.
 * @keeps Every capability.
 * @cost O(1) with `randomAccess` or `slicing`; otherwise O(count), when the result is first read.
 */
export function dropExactly<S extends Source, Called = true>(
  source: S,
  count: number,
): Range<ElementType<S>, DropRule<CapabilitiesOf<S>>, Notes<"dropExactly", S, Called>> {
  return dropped("dropExactly", source, count, false, true);
}

/**
 * All but the first element. An empty source is a `RangeError`, as for `dropExactly`.
 *
 * @example
 * toArray(dropOne([1, 2, 3])); // => [2, 3]
 *
 * @needs Any source.
 * @keeps Every capability.
 * @cost O(1).
 */
export function dropOne<S extends Source, Called = true>(
  source: S,
): Range<ElementType<S>, DropRule<CapabilitiesOf<S>>, Notes<"dropOne", S, Called>> {
  return dropped("dropOne", source, 1, false, true);
}

/**
 * All but the last `count` elements; empty if there are fewer.
 *
 * @example
 * toArray(dropBack([1, 2, 3], 2)); // => [1]
 *
 * @needs `bidirectional`.
 * @keeps Every capability.
 * @cost O(1) with `randomAccess` or `slicing`; otherwise O(count), when the result is first read.
 */
export function dropBack<S extends BidirectionalSource, Called = true>(
  source: S,
  count: number,
): Range<ElementType<S>, DropBackRule<CapabilitiesOf<S>>, Notes<"dropBack", S, Called>> {
  return dropped("dropBack", source, count, true, false);
}

/**
 * All but the last `count` elements. Too short a source is a `RangeError`, as for `dropExactly`.
 *
 * @example
 * toArray(dropBackExactly([1, 2, 3], 2)); // => [1]
 *
 * @needs `bidirectional`.
 * @keeps Every capability.
 * @cost O(1) with `randomAccess` or `slicing`; otherwise O(count), when the result is first read.
 */
export function dropBackExactly<S extends BidirectionalSource, Called = true>(
  source: S,
  count: number,
): Range<ElementType<S>, DropBackRule<CapabilitiesOf<S>>, Notes<"dropBackExactly", S, Called>> {
  return dropped("dropBackExactly", source, count, true, true);
}

/**
 * All but the last element. An empty source is a `RangeError`, as for `dropExactly`.
 *
 * @example
 * toArray(dropBackOne([1, 2, 3])); // => [1, 2]
 *
 * @needs `bidirectional`.
 * @keeps Every capability.
 * @cost O(1).
 */
export function dropBackOne<S extends BidirectionalSource, Called = true>(
  source: S,
): Range<ElementType<S>, DropBackRule<CapabilitiesOf<S>>, Notes<"dropBackOne", S, Called>> {
  return dropped("dropBackOne", source, 1, true, true);
}
