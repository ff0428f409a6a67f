import type { Needles } from "../../types/rules/search.js";
import { collect } from "../operations/reduce/to-array.js";
import { unsafeCast } from "../core/cast.js";
import { checkFunction, describe, rangeError, typeError } from "../core/errors.js";
import { same } from "../core/order.js";
import { ACCESS, PEEK } from "../core/protocol.js";
import { FINITE, open } from "../sources/open.js";
import { isHandle } from "../sources/recognise.js";

export type Form = keyof Needles<unknown>;

type Test = (element: unknown) => unknown;

/**
 * How to read a needle. Without `by`, a function is a predicate and anything else one element, but that a string
 * is a subrange of text: for one code point the two agree, and a longer one is never an element.
 */
export function formOf(name: string, source: unknown, needle: unknown, options?: { readonly by: Form }): Form {
  if (options === undefined) {
    if (typeof needle === "function") return "predicate";
    const isText = typeof source === "string" || (isHandle(source) && source[ACCESS](PEEK, name).isText?.());
    return isText && typeof needle === "string" ? "subrange" : "element";
  }
  const by = options?.by;
  if (["element", "subrange", "predicate"].includes(by)) return by;
  throw typeError(name, `by must be "element", "subrange" or "predicate", got ${describe(by)}`);
}

/** Whether a needle is a string of one code point, which in text may as well be looked for as an element. */
export function isCodePoint(needle: unknown): boolean {
  return typeof needle === "string" && [...needle].length === 1;
}

/** The test for a needle that matches one element. */
export function matcher(name: string, needle: unknown, form: Form): Test {
  if (form !== "predicate") return (element) => same(element, needle);
  checkFunction(name, needle);
  return unsafeCast(needle);
}

export function elementsOf(name: string, run: unknown): unknown[] {
  return collect(open(name, run, FINITE));
}

/** An empty needle is everywhere, so it can be found but not counted or replaced. */
export function checkNotEmpty(name: string, size: number): void {
  if (!size) throw rangeError(name, "the needle is empty");
}

/**
 * A test to call on each element in turn, which passes the last element of each match, and the size of a match.
 * Matches do not overlap. For a subrange this is Knuth, Morris and Pratt's search, which reads no element twice.
 */
export function finder(name: string, needle: unknown, form: Form): [completes: Test, size: number] {
  if (form !== "subrange") return [matcher(name, needle, form), 1];
  const run = elementsOf(name, needle);
  // For a partial match of each length, the longest shorter one that ends at the same place.
  const borders = [0, 0];
  const extend = (matched: number, element: unknown): number => {
    for (; !same(element, run[matched]); matched = borders[matched]) if (!matched) return 0;
    return matched + 1;
  };
  for (let i = 1; i < run.length; i++) borders.push(extend(borders[i], run[i]));
  let matched = 0;
  return [(element) => (matched = extend(matched % run.length, element)) === run.length, run.length];
}
