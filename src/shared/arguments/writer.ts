import { unsafeCast } from "../../core/cast.js";
import { describe, rangeError, typeError } from "../../core/errors.js";
import { ASSIGNABLE } from "../../core/flags.js";
import { drive } from "../../sources/open.js";
import { isUserRange } from "../../sources/user-range.js";

type Writer = (element: unknown) => unknown;

export function hasPut(target: unknown): target is { put: Writer } {
  return typeof unsafeCast<{ put?: unknown } | undefined>(target)?.put === "function";
}

/** Checks an output range for the function `name`, and returns what puts one element into it. */
export function writer(name: string, target: unknown): Writer {
  if (hasPut(target)) return (element) => target.put(element);
  if (typeof target === "function") return unsafeCast(target);
  if (!isUserRange(target)) {
    throw typeError(name, `expected a function, an object with put or an assignable range, got ${describe(target)}`);
  }
  const cursor = drive(name, target, ASSIGNABLE);
  return (element) => {
    if (cursor.empty()) throw rangeError(name, `the target has no room for ${describe(element)}`);
    cursor.setFront(unsafeCast(element));
    cursor.popFront();
  };
}
