import type { Source } from "../../../types/source.js";
import { describe, typeError } from "../../core/errors.js";
import { isHandle } from "../../sources/recognise.js";
import { isUserRange } from "../../sources/user-range.js";

// How an array's methods read their arguments, for the sync and async methods of the same names.

/** An index as an array's methods read it. */
export function integer(name: string, index: unknown): number {
  if (typeof index !== "number") throw typeError(name, `the index must be a number, got ${describe(index)}`);
  return Math.trunc(index) || 0;
}

/** A bound as `Array.prototype.slice` reads it. */
export function boundOf(bound: unknown, missing: number): number {
  if (bound === undefined) return missing;
  if (typeof bound !== "number") throw typeError("slice", `a bound must be a number, got ${describe(bound)}`);
  return Math.trunc(bound) || 0;
}

/** Where the slice starts among `length` elements, and how many it has. */
export function within(length: number, lo: number, hi: number): [start: number, count: number] {
  const [start, end] = [lo, hi].map((bound) => (bound < 0 ? Math.max(0, length + bound) : Math.min(bound, length)));
  return [start, end > start ? end - start : 0];
}

/** What `flat` opens: as for an array's own, not a string or a set. A range stands for an array. */
export function isNested(element: unknown): element is Source {
  return Array.isArray(element) || isHandle(element);
}

/** What `concat` opens. Like an array's own, it adds a string as one element. */
export function isSpread(value: unknown): value is Source {
  return typeof value === "object" && !!value && (Symbol.iterator in value || isUserRange(value) || "toRange" in value);
}
