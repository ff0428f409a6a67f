import { unsafeCast } from "../core/cast.js";
import { run } from "../core/cursor.js";
import { describe } from "../core/errors.js";
import { FORWARD, INFINITE } from "../core/flags.js";
import { same } from "../shared/sorted/order.js";
import { open } from "../sources/open.js";
import { isUserRange } from "../sources/user-range.js";

/** How much is read of an infinite range, and of any other range that is an element. */
export const HORIZON = 16;
const NESTED_LIMIT = 10_000;

type Fields = Record<string, unknown>;

function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}

export function isRange(value: unknown): boolean {
  return isUserRange(value);
}

/**
 * An element as it is now, with the ranges in it read into arrays. `onSpent` is called if that used up a
 * single pass.
 */
export function snapshot(value: unknown, onSpent?: () => void, parents: readonly unknown[] = []): unknown {
  if (!isObject(value) || parents.includes(value)) return value;
  const inner = (element: unknown): unknown => snapshot(element, onSpent, [...parents, value]);
  if (isRange(value)) {
    const cursor = open("checkRange", value);
    const limit = cursor.flags & INFINITE ? HORIZON : NESTED_LIMIT;
    const elements: unknown[] = [];
    if (!(cursor.flags & FORWARD)) onSpent?.();
    run(cursor, (element) => elements.push(inner(element)) >= limit);
    return elements;
  }
  if (Array.isArray(value)) return Array.from(value, inner);
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, inner(field)]));
}

/** What an object holds outside its own fields. */
function contents(value: object): unknown {
  if (value instanceof Map || value instanceof Set) return Array.from<unknown>(value);
  if (value instanceof Date) return value.getTime();
  return value instanceof RegExp || value instanceof Error ? String(value) : undefined;
}

/** Compares by structure, with SameValueZero at the leaves. */
export function deepEqual(a: unknown, b: unknown, parents: readonly (readonly unknown[])[] = []): boolean {
  if (same(a, b)) return true;
  if (!isObject(a) || !isObject(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (parents.some(([x, y]) => x === a && y === b)) return true;
  const path = [...parents, [a, b]];
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && deepEqual(a[key], b[key], path)) &&
    deepEqual(contents(a), contents(b), path)
  );
}

/** A value for a report. */
export function show(value: unknown, depth = 3): string {
  if (!isObject(value) || depth === 0) return describe(value);
  if (isRange(value)) return "a range";
  const list = (parts: string[]): string => (parts.length > 12 ? [...parts.slice(0, 12), "…"] : parts).join(", ");
  const held = contents(value);
  if (held !== undefined) return `${unsafeCast<object>(value).constructor.name}(${show(held, depth)})`;
  if (Array.isArray(value)) return `[${list(value.map((element) => show(element, depth - 1)))}]`;
  return `{ ${list(Object.entries(value).map(([key, field]) => `${key}: ${show(field, depth - 1)}`))} }`;
}
