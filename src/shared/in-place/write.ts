import type { ElementType } from "../../../types/element-type.js";
import { unsafeCast } from "../../core/cast.js";
import { type Cursor, exhausted } from "../../core/cursor.js";
import { checkCapabilities, describe, rangeError } from "../../core/errors.js";
import { ASSIGNABLE, FINITE, RANDOM_ACCESS } from "../../core/flags.js";
import { ACCESS, PEEK } from "../../core/protocol.js";
import { isView, type View } from "../../core/view.js";
import { open } from "../../sources/open.js";
import { isHandle } from "../../sources/recognise.js";
import { endOf, popEnd, setEnd } from "../cursors/lookahead.js";
import { alike } from "../cursors/seen.js";
import { same } from "../sorted/order.js";
import { pinned } from "./pinned.js";

function openInPlace<S>(name: string, source: S, needs: number): Cursor<ElementType<S>> {
  const subject = "it works in place (unlike toSorted, toReversed and toPartitioned), and the range";
  if (isHandle(source)) checkCapabilities(name, source[ACCESS](PEEK, name).flags, needs | ASSIGNABLE, subject);
  return open(name, source, needs | ASSIGNABLE | FINITE);
}

/** Opens a finite forward source that is about to be rearranged, as a cursor of your own. */
export function openTarget<S>(name: string, source: S, needs: number): Cursor<ElementType<S>> {
  return pinned(openInPlace(name, source, needs));
}

/** As `openTarget`, for a source with indexes. */
export function openStore<S>(name: string, source: S): View<ElementType<S>> {
  return unsafeCast(openInPlace(name, source, RANDOM_ACCESS).save());
}

export function tooShort(name: string, room: number): RangeError {
  return rangeError(name, `the target is too short: it has room for ${room} elements`);
}

/** Writes `elements` inwards from one end of a cursor of your own, which it leaves past the last of them. */
export function write<T>(name: string, target: Cursor<T>, elements: readonly T[], back = false): Cursor<T> {
  if (isView(target) && !back) {
    for (let index = 0; index < elements.length; index++) target.setAt(index, elements[index]);
    target.skip(elements.length);
  } else {
    elements.forEach((element, index) => {
      if (exhausted(target, back)) throw tooShort(name, index);
      setEnd(target, back, element);
      popEnd(target, back);
    });
  }
  return target;
}

/** Throws unless one end of `target` holds `written`. A typed array may have changed it, or a second write to the same place. */
export function checkKept<T>(name: string, target: Cursor<T>, written: T, back = false): void {
  const read = endOf(target, back);
  if (same(written, read) || alike(written, read, endOf(target, back))) return;
  throw rangeError(name, `${describe(written)} would be lost: its new place cannot hold it, or is in the range twice`);
}

/**
 * Writes `after` over `before`, inwards from one end of `target`, which does not move, and reads it back unless it is
 * `sure` to be kept. If that fails, nothing changes.
 */
export function replace<T>(
  name: string,
  target: Cursor<T>,
  before: readonly T[],
  after: readonly T[],
  back = false,
  sure = false,
): void {
  try {
    write(name, target.save(), after, back);
    if (sure) return;
    const reader = target.save();
    for (const element of after) {
      checkKept(name, reader, element, back);
      popEnd(reader, back);
    }
  } catch (error) {
    try {
      write(name, target.save(), before, back);
    } catch {
      // It fails where the first write did, and by then has undone all that came before.
    }
    throw error;
  }
}

/** Whether the cursor reads one array, container or user's range directly, so that any place can hold any element. */
export function isDirect(cursor: Cursor<unknown>): boolean {
  return cursor.depth === 0;
}

/** As `replace`, where `after` is `before` in another order. */
export function rearrange<T>(
  name: string,
  target: Cursor<T>,
  before: readonly T[],
  after: readonly T[],
  back = false,
): void {
  if (isDirect(target)) write(name, target.save(), after, back);
  else replace(name, target, before, after, back, isView(target) && target.mapping.holdsAny?.());
}
