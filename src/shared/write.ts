import type { ElementType } from "../../types/element-type.js";
import { unsafeCast } from "../core/cast.js";
import type { Cursor } from "../core/cursor.js";
import { checkCapabilities, rangeError } from "../core/errors.js";
import { ASSIGNABLE, RANDOM_ACCESS } from "../core/flags.js";
import { ACCESS, PEEK } from "../core/protocol.js";
import { isView, type View } from "../core/view.js";
import { FINITE, open } from "../sources/open.js";
import { isHandle } from "../sources/recognise.js";

/** Opens a finite forward source that is about to be rearranged, as a cursor of your own. */
export function openTarget<S>(name: string, source: S, needs: number): Cursor<ElementType<S>> {
  const cursor = open(name, source, needs | ASSIGNABLE | FINITE).save();
  // A view must forget the ends that it has read. Anything else must find its start before the elements move.
  if (isView(cursor)) cursor.known = undefined;
  else cursor.empty();
  return cursor;
}

/** As `openTarget`, for a source with indexes. */
export function openStore<S>(name: string, source: S): View<ElementType<S>> {
  return unsafeCast(openTarget(name, source, RANDOM_ACCESS));
}

/** Opens two sources, the second of which may be infinite, as cursors of your own. If one is refused, neither is moved. */
export function openPair(name: string, a: unknown, aNeeds: number, b: unknown, bNeeds: number): Cursor<unknown>[] {
  if (isHandle(b)) checkCapabilities(name, b[ACCESS](PEEK, name).flags, bNeeds);
  const raw = isHandle(b) ? undefined : open(name, b, bNeeds);
  return [open(name, a, aNeeds).save(), (raw ?? open(name, b, bNeeds)).save()];
}

export function tooShort(name: string, room: number): RangeError {
  return rangeError(name, `the target is too short: it has room for ${room} elements`);
}

/** Writes `elements` from the front of a cursor of your own, which it leaves after the last of them. */
export function write<T>(name: string, target: Cursor<T>, elements: readonly T[]): Cursor<T> {
  if (isView(target)) {
    for (let index = 0; index < elements.length; index++) target.setAt(index, elements[index]);
    target.skip(elements.length);
  } else {
    elements.forEach((element, index) => {
      if (target.empty()) throw tooShort(name, index);
      target.setFront(element);
      target.popFront();
    });
  }
  return target;
}

export function swap<T>(store: View<T>, i: number, j: number): void {
  const element = store.at(i);
  store.setAt(i, store.at(j));
  store.setAt(j, element);
}

/** The elements that pass `test` and those that fail it, each in the order that they had. */
export function twoWays<T>(elements: readonly T[], test: (element: T, index: number) => unknown): T[][] {
  const parts: T[][] = [[], []];
  elements.forEach((element, index) => parts[test(element, index) ? 0 : 1].push(element));
  return parts;
}
