import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { SuffixRule } from "../../../types/rules/search.js";
import type { FiniteSource, ForwardSource } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
import type { Cursor } from "../../core/cursor.js";
import { FORWARD } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { finder, firstMatch, runOrTest } from "../../shared/arguments/needle.js";
import { checkNoMore } from "../../shared/arguments/surplus.js";
import { concatenate } from "../../shared/cursors/concatenation.js";
import { prefix, searched, suffix } from "../../shared/cursors/prefix.js";
import { open } from "../../sources/open.js";

/** The source, cut at each place that `choose` picks from the start and the end of the first match. */
function split<Parts>(
  name: string,
  source: unknown,
  needle: unknown,
  choose: (start: number, end: number) => number[],
): Parts {
  const cursor: Cursor<unknown> = open(name, source, FORWARD);
  const test = finder(name, runOrTest(name, source, needle));
  const [match, read, unread] = searched(name, cursor, (all) => firstMatch(test, all));
  let rest = read;
  const parts = choose(...match).map((cut, index, cuts) => {
    const count = cut - (cuts[index - 1] ?? 0);
    const part = prefix(rest, count);
    rest = suffix(rest, count);
    return part;
  });
  parts.push(!unread ? rest : rest.empty() ? unread : concatenate(name, [rest, unread]));
  return unsafeCast(parts.map((part) => wrap(name, part)));
}

/**
 * What comes before the first match, the match, and what follows it. With no match, the first is the whole
 * source and the others are empty. `needle` is a run of elements, or a function that tests one. The search is
 * done at once. Without `randomAccess` or `slicing`, the results hold what it read, if that ran a callback.
 *
 * @example
 * const [key, match, value] = findSplit("a := b", " := ");
 * [text(key), match.empty, text(value)]; // => ["a", false, "b"]
 *
 * @needs `forward`, and any finite `needle`. On an infinite source it returns only if there is a match.
 * @keeps Every capability, but that the first two results are finite and gain `length`.
 * @cost O(n + m) for a needle of m elements. Without `randomAccess`, the first `back` of either of the first two walks the source.
 */
export function findSplit<S extends ForwardSource, Called = true>(
  source: S,
  needle: FiniteSource<ElementType<S>> | ((element: ElementType<S>) => unknown),
): [
  before: Range<
    ElementType<S>,
    After<"prefix", CapabilitiesOf<S>>,
    Notes<"findSplit", S, Called, After<"prefix", CapabilitiesOf<S>>>
  >,
  match: Range<
    ElementType<S>,
    After<"prefix", CapabilitiesOf<S>>,
    Notes<"findSplit", S, Called, After<"prefix", CapabilitiesOf<S>>>
  >,
  after: Range<ElementType<S>, SuffixRule<CapabilitiesOf<S>>, Notes<"findSplit", S, Called>>,
] {
  checkNoMore("findSplit", arguments, 2);
  return split("findSplit", source, needle, (start, end) => [start < 0 ? end : start, end]);
}

/**
 * What comes before the first match, and the rest. With no match, the rest is empty. Otherwise as `findSplit`.
 *
 * @example
 * findSplitBefore("a.tar.gz", ".").map((part) => text(part)); // => ["a", ".tar.gz"]
 *
 * @needs `forward`, and any finite `needle`. On an infinite source it returns only if there is a match.
 * @keeps Every capability, but that the first result is finite and gains `length`.
 * @cost As for `findSplit`.
 */
export function findSplitBefore<S extends ForwardSource, Called = true>(
  source: S,
  needle: FiniteSource<ElementType<S>> | ((element: ElementType<S>) => unknown),
): [
  before: Range<
    ElementType<S>,
    After<"prefix", CapabilitiesOf<S>>,
    Notes<"findSplitBefore", S, Called, After<"prefix", CapabilitiesOf<S>>>
  >,
  rest: Range<ElementType<S>, SuffixRule<CapabilitiesOf<S>>, Notes<"findSplitBefore", S, Called>>,
] {
  checkNoMore("findSplitBefore", arguments, 2);
  return split("findSplitBefore", source, needle, (start, end) => [start < 0 ? end : start]);
}

/**
 * Everything up to the end of the first match, and the rest. With no match, the first is empty and the rest is
 * the whole source. Otherwise as `findSplit`.
 *
 * @example
 * findSplitAfter("a.tar.gz", ".").map((part) => text(part)); // => ["a.", "tar.gz"]
 *
 * @needs `forward`, and any finite `needle`. On an infinite source it returns only if there is a match.
 * @keeps Every capability, but that the first result is finite and gains `length`.
 * @cost As for `findSplit`.
 */
export function findSplitAfter<S extends ForwardSource, Called = true>(
  source: S,
  needle: FiniteSource<ElementType<S>> | ((element: ElementType<S>) => unknown),
): [
  through: Range<
    ElementType<S>,
    After<"prefix", CapabilitiesOf<S>>,
    Notes<"findSplitAfter", S, Called, After<"prefix", CapabilitiesOf<S>>>
  >,
  rest: Range<ElementType<S>, SuffixRule<CapabilitiesOf<S>>, Notes<"findSplitAfter", S, Called>>,
] {
  checkNoMore("findSplitAfter", arguments, 2);
  return split("findSplitAfter", source, needle, (start, end) => [start < 0 ? 0 : end]);
}
