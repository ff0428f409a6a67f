import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { ForwardRangeLike } from "../../../types/range-like.js";
import type { Range } from "../../../types/range.js";
import type { BidirectionalSource, FiniteSource, ForwardSource, Source } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
import { closeAll, closing, type Cursor, demanding } from "../../core/cursor.js";
import { BIDIRECTIONAL, FINITE, FORWARD } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { equality } from "../../shared/arguments/equality.js";
import { elementsOf, runOrTest } from "../../shared/arguments/needle.js";
import { type Equals, openPair, skipCommon } from "../../shared/arguments/pair.js";
import { prefix, searched } from "../../shared/cursors/prefix.js";
import { same } from "../../shared/sorted/order.js";
import { inUnits } from "../../shared/text/units.js";
import { drive, open } from "../../sources/open.js";

/** A run of elements and how to compare with them. A predicate is a run of one, which does its own comparing. */
function asRun<T>(
  name: string,
  source: unknown,
  needle: unknown,
  equals: Equals<T, T>,
): [unknown, Equals<unknown, unknown>] {
  equals = equality(name, equals);
  const test: (element: unknown) => unknown = unsafeCast(needle);
  if (typeof needle === "function") return [[0], (element) => test(element)];
  return [inUnits(name, needle, runOrTest(name, source, needle).units), unsafeCast(equals)];
}

/**
 * Whether the source begins with the elements of `needle`, or, if that is a function, with an element that
 * passes it. `needle` is always a run, so one element goes in an array: `startsWith(words, ["the"])`.
 *
 * @example
 * startsWith("hello", "he"); // => true
 * startsWith([1, 2, 3], [1, 3]); // => false
 * startsWith([1, 2, 3], (x) => x > 0); // => true
 *
 * @needs Any sources. If both are infinite it returns only if they differ.
 * @cost At most one comparison for each element of `needle`.
 */
export function startsWith<S extends Source>(
  source: S,
  needle: Source<ElementType<S>> | ((element: ElementType<S>) => unknown),
  equals: (element: ElementType<S>, wanted: ElementType<S>) => unknown = same,
): boolean {
  const [wanted, matches] = asRun("startsWith", source, needle, equals);
  const [a, b] = openPair("startsWith", source, wanted);
  return closing([a, b], () => {
    skipCommon(a, b, matches);
    return b.empty();
  });
}

/**
 * Whether the source ends with the elements of `needle`, or, if that is a function, with an element that passes
 * it. `needle` is always a run, so one element goes in an array.
 *
 * @example
 * endsWith("hello", "lo"); // => true
 * endsWith(["a", "bc"], ["bc"]); // => true
 *
 * @needs `bidirectional`, and any finite `needle`.
 * @cost At most one comparison for each element of `needle`.
 */
export function endsWith<S extends BidirectionalSource>(
  source: S,
  needle: FiniteSource<ElementType<S>> | ((element: ElementType<S>) => unknown),
  equals: (element: ElementType<S>, wanted: ElementType<S>) => unknown = same,
): boolean {
  const [wanted, matches] = asRun("endsWith", source, needle, equals);
  const cursor = open("endsWith", source, BIDIRECTIONAL).save();
  return closing([cursor], () => {
    for (const element of elementsOf("endsWith", wanted, 0).reverse()) {
      if (cursor.emptyFromBack() || !matches(cursor.back(), element)) return false;
      cursor.popBack();
    }
    return true;
  });
}

/**
 * Advances `range` itself past the elements of `needle` if it starts with them, and returns whether it did. If
 * `needle` is a function, advances past every leading element that passes it, and returns whether there was one.
 *
 * @example
 * const r = range("--all");
 * skipOver(r, "--"); // => true
 * skipOver(r, "any"); // => false
 * text(r); // => "all"
 *
 * @needs A `forward` range, not an array or a string. It looks ahead through a copy.
 * @cost One comparison for each element passed, and one more.
 */
export function skipOver<S extends ForwardRangeLike<unknown>>(
  range: S,
  needle: FiniteSource<ElementType<S>> | ((element: ElementType<S>) => unknown),
  equals: (element: ElementType<S>, wanted: ElementType<S>) => unknown = same,
): boolean {
  const [run, matches] = asRun("skipOver", range, needle, equals);
  const cursor = drive("skipOver", range, FORWARD);
  if (typeof needle === "function") {
    let moved = false;
    for (; !cursor.empty() && matches(cursor.front(), 0); moved = true) cursor.popFront();
    return moved;
  }
  const wanted: Cursor<unknown> = open("skipOver", run, FINITE).save();
  return closing([wanted], () => {
    const count = skipCommon(demanding(cursor.save(), FORWARD), wanted, matches);
    if (wanted.empty()) cursor.skip(count);
    return wanted.empty();
  });
}

/**
 * The elements of `source` up to the first that differs from its counterpart in `other`. The comparing is done
 * at once, and the result is like the first of `findSplit`.
 *
 * @example
 * text(commonPrefix("interval", "internet")); // => "inter"
 *
 * @needs `forward`, and any `other`. On two infinite ones it returns only if they differ.
 * @keeps Every capability of `source` but `infinite`, and gains `length`.
 * @cost One comparison for each pair up to the first that differs.
 */
export function commonPrefix<S extends ForwardSource, S2 extends Source, Called = true>(
  source: S,
  other: S2,
  equals: (a: ElementType<S>, b: ElementType<S2>) => unknown = same,
): Range<
  ElementType<S>,
  After<"prefix", CapabilitiesOf<S>>,
  Notes<"commonPrefix", S, Called, After<"prefix", CapabilitiesOf<S>>>
> {
  equals = equality("commonPrefix", equals);
  const a = open("commonPrefix", source, FORWARD);
  const b = open("commonPrefix", other).save();
  const [count, read, unread] = closing([b], () => searched("commonPrefix", a, (all) => skipCommon(all, b, equals)));
  if (unread) closeAll([unread]);
  return wrap("commonPrefix", prefix(read, count));
}
