import { unsafeCast } from "../core/cast.js";
import type { Cursor } from "../core/cursor.js";
import { describe, typeError } from "../core/errors.js";
import { ACCESS, type Accessible } from "../core/protocol.js";
import { arrayView } from "./array.js";
import { CollectionCursor } from "./collection.js";
import { IteratorCursor } from "./iterator.js";
import { StringCursor } from "./string.js";
import { isUserRange, userCursor } from "./user-range.js";

/** Every property by which a source is recognised. */
type Candidate = Partial<
  Accessible<unknown> &
    Iterable<unknown> &
    Iterator<unknown> &
    Record<"toRange" | "length" | "size" | "has" | "keys" | "then" | typeof Symbol.asyncIterator, unknown>
>;

/** Whether the value is one of our ranges, from this copy of the package or another. */
export function isHandle<T>(value: unknown): value is Accessible<T> {
  return unsafeCast<Candidate | undefined>(value)?.[ACCESS] !== undefined;
}

/** The range that a container hands out, or else the value itself. */
export function unpacked(value: unknown): unknown {
  const container = unsafeCast<{ toRange?: () => unknown } | undefined>(value);
  return typeof container?.toRange === "function" ? container.toRange() : value;
}

/** A cursor over anything but our own ranges and containers, or `undefined` if the value is no source. */
export function recognise(name: string, value: unknown): Cursor<unknown> | undefined {
  if (typeof value === "string") return new StringCursor(value);
  if (Object(value) !== value) return undefined;
  const source: Candidate = unsafeCast(value);
  if (isUserRange(source)) return userCursor(name, source);
  if (Array.isArray(source)) return arrayView(name, source, !Object.isFrozen(source));
  if (value instanceof String) return new StringCursor(String(value));
  const iterable = typeof source[Symbol.iterator] === "function";
  if (iterable && typeof source.size === "number" && source.has && source.keys) {
    return new CollectionCursor(name, unsafeCast(source));
  }
  const { length } = source;
  if (typeof length === "number" && typeof value !== "function") {
    if (ArrayBuffer.isView(source)) return arrayView(name, unsafeCast(source), true);
    // An empty one has no index to look for, and as it is empty either reading gives the same elements.
    if (length === 0 || (0 in source && length - 1 in source)) return arrayView(name, unsafeCast(source), false);
  }
  return iterable || (typeof source.next === "function" && !source[Symbol.asyncIterator])
    ? new IteratorCursor(source)
    : undefined;
}

export function notASource(name: string, value: unknown): TypeError {
  const source = unsafeCast<Candidate | undefined>(value);
  const what = source?.[Symbol.asyncIterator]
    ? "an async iterable; collect it first"
    : typeof source?.then === "function"
      ? "a promise; await it first"
      : describe(value);
  return typeError(name, `expected a range, an array, a string or an iterable, got ${what}`);
}
