// The ways of reading a result into plain arrays.
import type { Capability } from "caprange";
import { OPAQUE, UNSURE } from "../../../src/core/flags.js";
import { flagsOf } from "../../../src/sources/open.js";
import { lib } from "./probes.js";

export type Way = "loop" | "for...of" | "step";
export const WAYS: Way[] = ["loop", "for...of", "step"];

/** More than any finite result in these suites has. */
export const ALL = 50_000;
/** How much of something infinite is compared. */
export const PREFIX = 12;

export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for("Symbol.dispose");

export function isRange(value: any): boolean {
  return typeof value?.popFront === "function" && Symbol.iterator in value;
}

export function has(range: unknown, capability: Capability): boolean {
  return lib.capabilitiesOf(range as object).includes(capability);
}

/** Whether a range is over a `joiner` or a `flatMap`, and so reports capabilities that it may yet find it lacks. */
export function isUnsure(range: unknown): boolean {
  return Boolean(flagsOf("isUnsure", range)! & UNSURE);
}

/** Whether a read-only range of the user's is under it, whose elements are read only once. */
export function isOpaque(range: unknown): boolean {
  return Boolean(flagsOf("isOpaque", range)! & OPAQUE);
}

/** Gives `sink` up to `limit` elements, which is at least one. Stepping moves a copy where there can be one. */
export function visit(range: any, way: Way, limit: number, sink: (element: any) => void): void {
  let count = 0;
  if (way === "loop") lib.any(range, (element) => (sink(element), ++count === limit));
  else if (way === "for...of") {
    for (const element of range) if ((sink(element), ++count === limit)) break;
  } else {
    for (const cursor = lib.range(range); !cursor.empty; cursor.popFront()) {
      if ((sink(cursor.front), ++count === limit)) break;
    }
  }
}

/** A value with its ranges read into arrays, and all of those cut to `limit` elements, at every depth. */
export function plain(value: any, way: Way = "for...of", limit = ALL): any {
  if (typeof value !== "object" || value === null) return value;
  if (isRange(value)) {
    const elements: unknown[] = [];
    visit(value, way, limit, (element) => elements.push(plain(element, way, limit)));
    return elements;
  }
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    return Array.from((value as unknown[]).slice(0, limit), (element) => plain(element, way, limit));
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, plain(member, way, limit)]));
}

/** What `work` throws, or `undefined`. */
export function thrownBy(work: () => unknown): any {
  try {
    work();
  } catch (error) {
    return error;
  }
  return undefined;
}
