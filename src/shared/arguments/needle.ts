import type { Needles } from "../../../types/rules/search.js";
import { unsafeCast } from "../../core/cast.js";
import { collect } from "../../core/collect.js";
import { closeAll, type Cursor, run } from "../../core/cursor.js";
import { checkFunction, describe, isTagged, rangeError, typeError } from "../../core/errors.js";
import { FINITE } from "../../core/flags.js";
import { ACCESS, PEEK } from "../../core/protocol.js";
import type { View } from "../../core/view.js";
import { ArrayMapping } from "../../sources/array.js";
import { open } from "../../sources/open.js";
import { isHandle } from "../../sources/recognise.js";
import { same } from "../sorted/order.js";
import { Pattern } from "../text/pattern.js";
import { holdsTexts, inUnits, unitsOfSource } from "../text/units.js";

export type Form = keyof Needles<unknown>;

type Test = (element: unknown) => unknown;

/** What to look for. */
export interface Needle {
  readonly form: Form;
  /** The element, the predicate or the run. */
  readonly value: unknown;
  /** The units of the source, if it is text and the needle is a string or a range. */
  readonly units: number;
}

/**
 * Without `by`, a function is a predicate and anything else one element, but that a string or a range is a subrange
 * of text: for one character the two agree, and nothing longer is ever an element.
 */
export function needleOf(name: string, source: unknown, value: unknown, options?: { readonly by: Form }): Needle {
  if (isTagged(value, "RegExp") && unitsOfSource(name, source)) {
    throw typeError(name, "text cannot be searched for a RegExp; make a string of it with text()");
  }
  if (typeof value === "string") {
    const cursor: View<unknown> | undefined = isHandle(source) ? unsafeCast(source[ACCESS](PEEK, name)) : undefined;
    if (ArrayBuffer.isView(cursor?.mapping instanceof ArrayMapping ? cursor.mapping.array : source)) {
      throw typeError(name, `${describe(value)} cannot be among numbers; make text of bytes with decodeUtf8`);
    }
    if (cursor && !options && holdsTexts(cursor)) {
      throw typeError(name, `${describe(value)} cannot be among ranges; make a string of each with text() first`);
    }
  }
  const units = typeof value === "string" || isHandle(value) ? unitsOfSource(name, source) : 0;
  const form =
    options === undefined ? (typeof value === "function" ? "predicate" : units ? "subrange" : "element") : options?.by;
  if (["element", "subrange", "predicate"].includes(form)) return { form, value, units };
  throw typeError(name, `by must be "element", "subrange" or "predicate", got ${describe(form)}`);
}

/** The needle of a function that takes a run of elements, or else a predicate. */
export function runOrTest(name: string, source: unknown, value: unknown): Needle {
  return needleOf(name, source, value, { by: typeof value === "function" ? "predicate" : "subrange" });
}

/** The test for a needle that matches one element. */
export function matcher(name: string, { form, value }: Needle): Test {
  if (form !== "predicate") return (element) => same(element, value);
  checkFunction(name, value);
  return unsafeCast(value);
}

/** The elements of a run that is to be looked for, or put, in a source with these units. */
export function elementsOf(name: string, run: unknown, units: number): unknown[] {
  return collect(name, open(name, inUnits(name, run, units), FINITE));
}

/** An empty needle is everywhere, so it can be found but not counted or replaced. */
export function checkNotEmpty(name: string, size: number): void {
  if (!size) throw rangeError(name, "the needle is empty");
}

/**
 * A test to call on each element in turn, which passes the last element of each match, and the size of a match.
 * Unless `overlapping`, a match starts after the one before it. No element is read twice.
 */
export function finder(name: string, needle: Needle, overlapping?: true): [completes: Test, size: number] {
  if (needle.form !== "subrange") return [matcher(name, needle), 1];
  const pattern = new Pattern(elementsOf(name, needle.value, needle.units));
  const { length } = pattern.run;
  let matched = 0;
  return [
    (element) => (matched = pattern.extend(overlapping ? matched : matched % length, element)) === length,
    length,
  ];
}

/** Where the first match starts, and where it ends. With none, the start is -1 and the end is the source's. */
export function firstMatch(
  [completes, size]: ReturnType<typeof finder>,
  cursor: Cursor<unknown>,
): [start: number, end: number] {
  let end = 0;
  const found = size ? run(cursor, (element) => (end++, !!completes(element))) : (closeAll([cursor]), true);
  return [found ? end - size : -1, end];
}
