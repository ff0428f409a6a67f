import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { SuffixRule } from "../../../types/rules/search.js";
import type { DropBackRule, DropRule } from "../../../types/rules/select.js";
import type { BidirectionalSource, FiniteSource, ForwardSource, Source } from "../../../types/source.js";
import { closeAndThrow, type Cursor, exhausted } from "../../core/cursor.js";
import { checkFunction, describe, typeError } from "../../core/errors.js";
import { ASSIGNABLE, BIDIRECTIONAL, COMPUTED, FORWARD } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { CODE_UNITS } from "../../core/text.js";
import { isView } from "../../core/view.js";
import { equality, keyForEquality } from "../../shared/arguments/equality.js";
import { elementsOf, matcher, needleOf, runOrTest } from "../../shared/arguments/needle.js";
import { checkNoMore } from "../../shared/arguments/surplus.js";
import { concatenate } from "../../shared/cursors/concatenation.js";
import { repeatsCalls } from "../../shared/cursors/judged.js";
import { endOf, popEnd } from "../../shared/cursors/lookahead.js";
import { repeated } from "../../shared/cursors/repeated.js";
import { Tape } from "../../shared/cursors/tape.js";
import { same } from "../../shared/sorted/order.js";
import { asText, isCharacter } from "../../shared/text/units.js";
import { open } from "../../sources/open.js";

function stripTest(name: string, source: unknown, needle: unknown, given: IArguments): (element: unknown) => unknown {
  if (given.length < 2) throw typeError(name, "got nothing to strip; pass an element or a test");
  checkNoMore(name, given, 2);
  const wanted = needleOf(name, source, needle);
  // The types cannot tell one character from several, which would silently never match.
  if (wanted.form === "subrange" && !isCharacter(needle, wanted.units)) {
    throw typeError(
      name,
      `${describe(needle)} is not one code ${wanted.units & CODE_UNITS ? "unit" : "point"}; pass a predicate`,
    );
  }
  return matcher(name, wanted);
}

/** A copy of the cursor, past the elements at one end that pass `test`. It is closed only if that throws. */
function trimmed<T>(original: Cursor<T>, test: (element: T) => unknown, back = false): Cursor<T> {
  const cursor = original.save();
  try {
    while (!exhausted(cursor, back) && test(endOf(cursor, back))) popEnd(cursor, back);
  } catch (error) {
    closeAndThrow([cursor], error);
  }
  return cursor;
}

/** Holds the end that was just tested from the back: a stepping `map` would work it out again on getting there from the front. */
function backHeld<T>(name: string, cursor: Cursor<T>): Cursor<T> {
  if (isView(cursor) || (cursor.flags & (COMPUTED | ASSIGNABLE)) !== COMPUTED || cursor.emptyFromBack()) return cursor;
  const last = asText(repeated(cursor.back(), 1), () => cursor.isText?.());
  cursor.popBack();
  return concatenate(name, [cursor, last]);
}

/**
 * The source without the leading elements that equal `needle`, or pass it if it is a function. They are dropped
 * at once, which keeps random access; `dropWhile` is the lazy form.
 *
 * @example
 * toArray(stripLeft([0, 0, 1, 0], 0)); // => [1, 0]
 *
 * @needs Any source. On an infinite one it returns only if some element stays.
 * @keeps Every capability.
 * @cost One test for each element dropped, and one more.
 */
export function stripLeft<S extends Source, Called = true>(
  source: S,
  needle: ElementType<S> | ((element: ElementType<S>) => unknown),
): Range<ElementType<S>, DropRule<CapabilitiesOf<S>>, Notes<"stripLeft", S, Called>> {
  const test = stripTest("stripLeft", source, needle, arguments);
  return wrap("stripLeft", trimmed(open("stripLeft", source), test));
}

/**
 * The source without the trailing elements that equal `needle`, or pass it if it is a function. They are dropped
 * at once.
 *
 * @example
 * toArray(stripRight([0, 1, 0, 0], 0)); // => [0, 1]
 *
 * @needs `bidirectional`.
 * @keeps Every capability.
 * @cost One test for each element dropped, and one more.
 */
export function stripRight<S extends BidirectionalSource, Called = true>(
  source: S,
  needle: ElementType<S> | ((element: ElementType<S>) => unknown),
): Range<ElementType<S>, DropBackRule<CapabilitiesOf<S>>, Notes<"stripRight", S, Called>> {
  const test = stripTest("stripRight", source, needle, arguments);
  return wrap("stripRight", backHeld("stripRight", trimmed(open("stripRight", source, BIDIRECTIONAL), test, true)));
}

/**
 * The source without the elements at either end that equal `needle`, or pass it if it is a function. They are
 * dropped at once.
 *
 * @example
 * text(strip("  a b ", " ")); // => "a b"
 *
 * @needs `bidirectional`.
 * @keeps Every capability.
 * @cost One test for each element dropped, and at most two more.
 */
export function strip<S extends BidirectionalSource, Called = true>(
  source: S,
  needle: ElementType<S> | ((element: ElementType<S>) => unknown),
): Range<ElementType<S>, DropBackRule<CapabilitiesOf<S>>, Notes<"strip", S, Called>> {
  const test = stripTest("strip", source, needle, arguments);
  const rest = trimmed(open("strip", source, BIDIRECTIONAL), test);
  // The front is known to stay, so the back stops there without a second test.
  return wrap(
    "strip",
    backHeld(
      "strip",
      trimmed(rest, (element) => !Object.is(element, rest.front()) && test(element), true),
    ),
  );
}

/**
 * The source from its first element that is among `choices`; empty if there is none. The search is done at once.
 *
 * @example
 * text(findAmong("key: a=b", "=:")); // => ": a=b"
 *
 * @needs Any source, and finite `choices`. On an infinite source it returns only if there is a match.
 * @keeps Every capability.
 * @cost O(n + m) for m choices.
 */
export function findAmong<S extends Source, Called = true>(
  source: S,
  choices: FiniteSource<ElementType<S>>,
): Range<ElementType<S>, DropRule<CapabilitiesOf<S>>, Notes<"findAmong", S, Called>> {
  const name = "findAmong";
  checkNoMore(name, arguments, 2);
  const wanted = new Set(elementsOf(name, choices, runOrTest(name, source, choices).units));
  return wrap(
    name,
    trimmed(open(name, source), (element) => !wanted.has(element)),
  );
}

/**
 * The source from the first of two equal neighbours; empty if there are none. `equals` gets the earlier one
 * first, and may be any test of a pair. The search is done at once.
 *
 * @example
 * toArray(findAdjacent([1, 2, 2, 3])); // => [2, 2, 3]
 * toArray(findAdjacent([1, 5, 4], (a, b) => a > b)); // => [5, 4]
 *
 * @needs `forward`. On an infinite source it returns only if there is such a pair.
 * @keeps Every capability.
 * @cost One comparison for each pair up to the match.
 */
export function findAdjacent<S extends ForwardSource, Called = true>(
  source: S,
  equals: (previous: ElementType<S>, next: ElementType<S>) => unknown = same,
): Range<ElementType<S>, SuffixRule<CapabilitiesOf<S>>, Notes<"findAdjacent", S, Called>> {
  const name = "findAdjacent";
  checkFunction(name, equals);
  if (equals === same) equals = equality(name, same);
  const cursor = open(name, source, FORWARD).save();
  while (!cursor.empty()) {
    const previous = cursor.front();
    const here = cursor.save();
    cursor.popFront();
    const verdict = !cursor.empty() && equals(previous, cursor.front());
    // A test of a pair may rightly look at the first alone, so only its result can give a key away.
    if (equals.length === 1 && typeof verdict !== "boolean") throw keyForEquality(name);
    if (!verdict) continue;
    // `here` would judge the second of the pair once more.
    const holds = !isView(here) && repeatsCalls(here);
    return wrap(name, holds ? concatenate(name, [new Tape(here).view(name, 1), cursor]) : here);
  }
  return wrap(name, cursor);
}
