import { collect } from "../../core/collect.js";
import type { Cursor } from "../../core/cursor.js";
import { rangeError } from "../../core/errors.js";
import { FINITE } from "../../core/flags.js";
import { open } from "../../sources/open.js";
import { isHandle } from "../../sources/recognise.js";
import { mapped } from "../cursors/mapped.js";
import { unitsOf } from "./units.js";

/**
 * A range among the elements, or in a tuple there, stands for a string if it is text, and otherwise for an array. Its own
 * `toString` is for debugging.
 */
function spelt(name: string, element: unknown, around?: readonly unknown[]): unknown {
  if (typeof element !== "object") return element;
  if (Array.isArray(element)) {
    // As in an array's `join`, an array inside itself adds nothing.
    const path = [...(around ?? []), element];
    return around?.includes(element) ? "" : element.map((part) => spelt(name, part, path));
  }
  if (!isHandle(element)) return element;
  const inner = open(name, element, FINITE);
  return joinAll(name, inner, unitsOf(inner) ? "" : ",");
}

/** The elements of a finite cursor as one string, joined as those of an array are. */
export function joinAll(name: string, cursor: Cursor<unknown>, separator: string | undefined): string {
  const elements = collect(name, unitsOf(cursor) ? cursor : mapped(cursor, (element) => spelt(name, element)));
  try {
    return elements.join(separator);
  } catch (error) {
    if (!(error instanceof RangeError && error.message === "Invalid string length")) throw error;
    throw rangeError(name, `${elements.length} elements make a string that is too long`);
  }
}
