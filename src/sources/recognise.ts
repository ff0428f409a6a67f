import { unsafeCast } from "../core/cast.js";
import type { Cursor } from "../core/cursor.js";
import { describe, isTagged, typeError } from "../core/errors.js";
import { ACCESS, type Accessible, PLAN } from "../core/protocol.js";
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

/** The passes that `flagsOf` began in order to tell, kept for whoever reads the source next. */
const begun = /* @__PURE__ */ new WeakMap<object, Cursor<unknown>>();

/**
 * A cursor over anything but our own ranges and containers, or `undefined` if the value is no source. With `peek`,
 * the cursor is wanted only for its flags.
 */
export function recognise(name: string, value: unknown, peek?: boolean): Cursor<unknown> | undefined {
  if (typeof value === "string") return new StringCursor(value);
  if (Object(value) !== value) return undefined;
  const source: Candidate = unsafeCast(value);
  if (isUserRange(source)) return userCursor(name, source);
  if (Array.isArray(source)) return arrayView(name, source, !isFrozen(source));
  return recogniseObject(name, source, arrayView, peek);
}

/**
 * As `recognise`, for an object that is no user's range. `byIndex` reads what is like an array: `caprange/async` gives
 * its own, and so is bundled without `View` and its loops.
 */
export function recogniseObject<Indexed>(
  name: string,
  source: Candidate,
  byIndex: (name: string, array: ArrayLike<unknown>, assignable: boolean) => Indexed,
  peek?: boolean,
): Cursor<unknown> | Indexed | undefined {
  // An async range has a `Symbol.iterator` that only throws, and may have a `length`.
  if (PLAN in source) return undefined;
  const iterable = typeof source[Symbol.iterator] === "function";
  if (iterable && typeof source.size === "number" && source.has && source.keys) {
    return new CollectionCursor(name, unsafeCast(source));
  }
  const { length } = source;
  if (typeof length === "number" && typeof source !== "function") {
    if (ArrayBuffer.isView(source))
      return length || isAttached(source) ? byIndex(name, unsafeCast(source), true) : undefined;
    if (isTagged(source, "String")) return new StringCursor(String(source));
    if (length === 0 && (iterable || source.next)) {
      // With no index to look for, only its iterator can tell an empty array-like from an object whose `length` means
      // something else.
      const pass = begun.get(source) ?? new IteratorCursor(name, source);
      begun.delete(source);
      if (source.next || !pass.empty()) return (peek && begun.set(source, pass), pass);
    }
    if (length === 0 || (0 in source && length - 1 in source)) return byIndex(name, unsafeCast(source), false);
  }
  return iterable || (typeof source.next === "function" && !source[Symbol.asyncIterator])
    ? new IteratorCursor(name, source)
    : undefined;
}

/** V8 calls an empty array frozen when it is only sealed. */
function isFrozen(array: unknown[]): boolean {
  return Object.isFrozen(array) && !Object.getOwnPropertyDescriptor(array, "length")?.writable;
}

/** A typed array whose buffer is gone reads as empty, but refuses to be iterated. */
function isAttached(array: Candidate): boolean {
  try {
    return !!array[Symbol.iterator]?.();
  } catch {
    return false;
  }
}

export function notASource(name: string, value: unknown): TypeError {
  const source = unsafeCast<Candidate | undefined>(value);
  const what = source?.[Symbol.asyncIterator]
    ? "an async iterable; collect it first, or use fromAsync from caprange/async"
    : typeof source?.then === "function"
      ? "a promise; await it first"
      : ArrayBuffer.isView(value) && "length" in value
        ? "a typed array whose buffer is detached"
        : describe(value);
  return typeError(name, `expected a range, an array, a string or an iterable, got ${what}`);
}
