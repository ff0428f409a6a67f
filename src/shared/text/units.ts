import type { Cursor } from "../../core/cursor.js";
import { describe, isTagged, typeError } from "../../core/errors.js";
import { ACCESS, PEEK } from "../../core/protocol.js";
import { CODE_POINTS, CODE_UNITS, NESTED } from "../../core/text.js";
import { isView } from "../../core/view.js";
import { isHandle, unpacked } from "../../sources/recognise.js";

/** Says what kind of text a cursor that was just made holds. A view must have a mapping of its own. */
export function asText<C extends Cursor<unknown>>(cursor: C, isText: () => number | undefined): C {
  (isView(cursor) ? cursor.mapping : cursor).isText = isText;
  return cursor;
}

/** The units of a cursor whose elements are text, or else 0. */
export function unitsOf(cursor: Cursor<unknown>): number {
  const bits = cursor.isText?.() ?? 0;
  return bits >> NESTED ? 0 : bits;
}

/** Whether each element is itself a range of text, as a field from `splitter` is. */
export function holdsTexts(cursor: Cursor<unknown>): boolean {
  const bits = cursor.isText?.() ?? 0;
  return bits > 0 && !(bits & (CODE_POINTS | CODE_UNITS));
}

/** As `unitsOf`, for any source. Nothing is moved or read. */
export function unitsOfSource(name: string, source: unknown): number {
  const value = unpacked(source);
  return isHandle(value) ? unitsOf(value[ACCESS](PEEK, name)) : isTagged(value, "String") ? CODE_POINTS : 0;
}

/** Whether a value could be one element of text in these units. */
export function isCharacter(value: unknown, units: number): boolean {
  if (typeof value !== "string") return false;
  return value.length === 1 || (!(units & CODE_UNITS) && value.length === 2 && (value.codePointAt(0) ?? 0) > 0xffff);
}

/** A run of elements to look for or to put in text of these units. A string is cut up as that text is. */
export function inUnits(name: string, run: unknown, units: number): unknown {
  if (typeof run !== "string" || !(units & CODE_UNITS)) return run;
  if (units & CODE_POINTS && /[^\0-\uffff]/u.test(run)) {
    throw typeError(name, `the text mixes code points with code units, so ${describe(run)} could be spelt either way`);
  }
  return run.split("");
}

/** The `isText` of the elements of `cursor` with `value` among them. */
export function textWith(cursor: Cursor<unknown>, value: unknown): () => number {
  const units = isCharacter(value, 0) ? unitsOf(cursor) : 0;
  return () => (isCharacter(value, units) ? units : 0);
}
