import type { ElementType } from "../../types/element-type.js";
import { unsafeCast } from "../core/cast.js";
import { type Cursor, demanding, refusing } from "../core/cursor.js";
import { checkCapabilities, describe, rangeError, typeError } from "../core/errors.js";
import { FINITE, INDEXED } from "../core/flags.js";
import { RangeHandle } from "../core/handle.js";
import { ACCESS, type Accessible, DRIVE, PASS, PEEK } from "../core/protocol.js";
import { View } from "../core/view.js";
import { isHandle, notASource, recognise, unpacked } from "./recognise.js";
import { isUserRange, shownBy, UserCursor } from "./user-range.js";

function check(name: string, flags: number, needs: number): void {
  checkCapabilities(name, flags, needs & ~FINITE);
  if (flags & needs & FINITE) throw rangeError(name, "the range is infinite; bound it first, with take or until");
}

/**
 * The cursor of any source, for the function `name`, which needs the capabilities `needs`. It may be shared:
 * build on it or `run` it, but `save()` it before moving it. A single pass is moved by this, so check the
 * other arguments first.
 */
export function open<S>(name: string, source: S, needs = 0): Cursor<ElementType<S>> {
  // The commonest case is kept small, so that the engine inlines it.
  const shared = RangeHandle.shared(source);
  const plain = shared instanceof View && !(needs & (~shared.flags ^ FINITE));
  return unsafeCast(plain ? shared : openAny(name, source, needs));
}

function openAny(name: string, source: unknown, needs: number): Cursor<unknown> {
  // `instanceof` spares our own ranges two slower look-ups.
  const value = source instanceof RangeHandle ? source : unpacked(source);
  let cursor: Cursor<unknown> | undefined;
  if (value instanceof RangeHandle || isHandle(value)) {
    const handle: Accessible<unknown> = value;
    if (needs) check(name, handle[ACCESS](PEEK, name).flags, needs);
    cursor = handle[ACCESS](PASS, name);
  } else {
    cursor = recognise(name, value);
    if (!cursor) throw notASource(name, value);
    if (needs) check(name, cursor.flags, needs);
  }
  return demanding(cursor, needs);
}

/** Opens several sources, which need the same or each their own. If one is refused, none is moved. */
export function openAll<S>(
  name: string,
  sources: readonly S[],
  needs: number | number[] = 0,
): Cursor<ElementType<S>>[] {
  const cursors: Cursor<ElementType<S>>[] = [];
  refusing(cursors, () => {
    for (const source of sources)
      cursors.push(open(name, source, Array.isArray(needs) ? needs[cursors.length] : needs));
  });
  return cursors;
}

/**
 * A cursor that advances the user's own range, for the few functions that do. It is a `View` only for one of
 * our ranges. It must not be saved to read ahead unless it is forward, and must never be closed.
 */
export function drive<S>(name: string, range: S, needs = 0): Cursor<ElementType<S>> {
  let cursor: Cursor<unknown>;
  if (isHandle(range)) cursor = range[ACCESS](DRIVE, name);
  else if (isUserRange(range)) cursor = new UserCursor(shownBy(range) & ~INDEXED, range);
  else throw typeError(name, `expected a range to advance, got ${describe(range)}; make one with range()`);
  check(name, cursor.flags, needs);
  return unsafeCast(cursor);
}

/** The capabilities of any value, or `undefined` if it is no source. Nothing is moved or read. */
export function flagsOf(name: string, source: unknown): number | undefined {
  const value = unpacked(source);
  if (isHandle(value)) return value[ACCESS](PEEK, name).flags;
  return isUserRange(value) ? shownBy(value) : recognise(name, value, true)?.flags;
}
