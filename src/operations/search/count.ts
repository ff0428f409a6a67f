import type { ElementType } from "../../../types/element-type.js";
import type { Needles } from "../../../types/rules/search.js";
import type { FiniteSource, Source } from "../../../types/source.js";
import { run } from "../../core/cursor.js";
import { FINITE } from "../../core/flags.js";
import { COUNT, FILTER, Sink } from "../../core/sink.js";
import { checkNotEmpty, finder, firstMatch, type Form, needleOf } from "../../shared/arguments/needle.js";
import { isMapCall } from "../../shared/arguments/surplus.js";
import { open } from "../../sources/open.js";

function indexOf(name: string, source: unknown, needle: unknown, options?: { readonly by: Form }): number {
  return firstMatch(finder(name, needleOf(name, source, needle, options)), open(name, source))[0];
}

/**
 * Whether the source holds `needle`. That is one element, or a predicate if it is a function, unless `by` says
 * otherwise. In text, a string is looked for as a subrange. Text is a string, the result of `decodeUtf8` or
 * `byCodeUnit`, or what adaptors such as `drop`, `chain`, `splitter` and `substitute` make of those.
 * After `map`, say `by: "subrange"`.
 *
 * @example
 * canFind([1, NaN], NaN); // => true
 * canFind([1, 2], (x) => x > 2); // => false
 * canFind([1, 2, 3], [2, 3], { by: "subrange" }); // => true
 * canFind([Math.min, Math.max], Math.max, { by: "element" }); // => true
 * canFind("hello", "ell"); // => true
 *
 * @needs Any source. On an infinite one it returns only if there is a match.
 * @cost One pass, up to the end of the first match: O(n + m) for a subrange of m elements.
 */
export function canFind<S extends Source, By extends "element" | "subrange" | "predicate" = "element" | "predicate">(
  source: S,
  needle: Needles<ElementType<S>>[By],
  options?: { readonly by: By },
): boolean {
  return indexOf("canFind", source, needle, options) >= 0;
}

/**
 * How many elements come before the first match, or -1 if there is none. `needle` is read as by `canFind`. In a
 * string the count is of code points.
 *
 * @example
 * countUntil([5, 6, 7], 7); // => 2
 * countUntil("😀 ok", "ok"); // => 2
 *
 * @needs Any source. On an infinite one it returns only if there is a match.
 * @cost One pass, up to the end of the first match: O(n + m) for a subrange of m elements.
 */
export function countUntil<S extends Source, By extends "element" | "subrange" | "predicate" = "element" | "predicate">(
  source: S,
  needle: Needles<ElementType<S>>[By],
  options?: { readonly by: By },
): number {
  return indexOf("countUntil", source, needle, options);
}

/**
 * How many matches there are, or how many elements if `needle` is left out. It is read as by `canFind`. Matches
 * of a subrange do not overlap, and an empty one is a `RangeError`.
 *
 * @example
 * count([1, 2, 1], 1); // => 2
 * count([1, 2, 1], (x) => x > 1); // => 1
 * count("aaaaa", "aa"); // => 2
 *
 * @needs A finite source.
 * @cost One pass: O(n + m) for a subrange of m elements.
 */
export function count<
  S extends FiniteSource,
  By extends "element" | "subrange" | "predicate" = "element" | "predicate",
>(source: S, ...search: [needle?: Needles<ElementType<S>>[By], options?: { readonly by: By }]): number {
  if (isMapCall(arguments)) search = [];
  // `undefined` is an element like any other, so only the number of arguments tells that there is no needle.
  const needle = search.length ? search[0] : () => true;
  const [completes, size] = finder("count", needleOf("count", source, needle, search[1]));
  checkNotEmpty("count", size);
  const counter = new Sink(COUNT);
  run(open("count", source, FINITE), new Sink(FILTER, completes, counter));
  return counter.count;
}
