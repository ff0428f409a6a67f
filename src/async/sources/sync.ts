import { unsafeCast, UNSET } from "../../core/cast.js";
import { closeAll, type Cursor } from "../../core/cursor.js";
import {
  ALL,
  ASSIGNABLE,
  COMPUTED,
  FINITE,
  FORWARD,
  INDEXED,
  INFINITE,
  LENGTH,
  READONLY_ARRAY,
  UNSURE,
} from "../../core/flags.js";
import { ACCESS, type Order, ORDER, PASS } from "../../core/protocol.js";
import type { Mapping, View } from "../../core/view.js";
import { elementAt } from "../../sources/array-scan.js";
import { isHandle, recogniseObject, unpacked } from "../../sources/recognise.js";
import { StringCursor } from "../../sources/string.js";
import { isUserRange, openUserRange } from "../../sources/user-range.js";
import { mustWait } from "../core/breathe.js";
import { defuse } from "../core/pass.js";
import { BACK, END, INERT, type Plan, SKIP, WAIT, WHOLE } from "../core/plan.js";
import { Slot } from "../core/slot.js";
import { indexed } from "./indexed.js";

/** The few members of a `View` that `fromCursor` reads. The class has loops that would be much of the bundle. */
function lightView(flags: number, count: number, { get }: Pick<Mapping<unknown>, "get">): Cursor<unknown> {
  return unsafeCast({ flags, length: () => count, at: get });
}

function arrayView(name: string, array: ArrayLike<unknown>): Cursor<unknown> {
  return lightView(READONLY_ARRAY, array.length, { get: (index) => elementAt(name, array, index) });
}

function recognise(name: string, value: unknown): Cursor<unknown> | undefined {
  if (typeof value === "string") return new StringCursor(value);
  if (isUserRange(value)) return openUserRange(name, value, lightView);
  if (Array.isArray(value)) return arrayView(name, value);
  return Object(value) === value ? recogniseObject(name, unsafeCast(value), arrayView) : undefined;
}

/**
 * Checks a sync source, and gives what makes its plan, or `undefined` if the value is no source. It does without
 * `open`, which would bring the whole of a sync range into the bundle.
 */
export function prepareSync<T>(name: string, source: unknown): (() => Plan<T>) | undefined {
  const value = unpacked(source);
  if (isHandle(value))
    return () => fromCursor(value[ACCESS](PASS, name), unsafeCast<{ [ORDER]?: Order }>(value)[ORDER]);
  const cursor = recognise(name, value);
  return cursor && (() => fromCursor(cursor, undefined, Array.isArray(value) ? value : undefined));
}

/** The promises among its elements are awaited. `unwatched` is the array that it reads, if it reads one. */
function fromCursor<T>(whole: Cursor<unknown>, order?: Order, unwatched?: unknown[]): Plan<T> {
  const flags = whole.flags & (ALL | UNSURE) & ~ASSIGNABLE;
  const length = (): number => (flags & INFINITE ? Infinity : flags & LENGTH ? whole.length() : NaN);
  const at = (index: number): T => {
    const element = unsafeCast<View<T>>(whole).at(index);
    if (element instanceof Promise) {
      // The array's other promises are running too, and one that rejects before its turn must not end the process.
      unwatched?.forEach(defuse);
      unwatched = undefined;
    }
    return element;
  };
  const inert = unwatched || whole.flags & COMPUTED ? 0 : INERT;
  if (flags & INDEXED) return { ...indexed(flags | inert, length(), () => at), order };
  return {
    flags,
    length,
    order,
    open(pass) {
      const cursor: Cursor<T> = unsafeCast(whole.save());
      const slot = new Slot<T>(pass);
      pass.onClose(() => closeAll([cursor]));
      return (mode) => {
        if (mustWait(pass)) return WAIT;
        if (slot.busy) return slot.resume();
        if (mode & WHOLE && flags & UNSURE) cursor.demand(FINITE);
        const back = mode & BACK;
        if (back ? cursor.emptyFromBack() : cursor.empty()) return END;
        // An iterator has made its promise even if that is skipped, so the promise's rejection must be seen.
        const element = mode & SKIP && flags & FORWARD ? UNSET : back ? cursor.back() : cursor.front();
        if (back) cursor.popBack();
        else cursor.popFront();
        return slot.start(element);
      };
    },
  };
}
