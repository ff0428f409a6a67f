import type { ElementType } from "../../types/element-type.js";
import type { FiniteSource } from "../../types/source.js";
import { type Cursor, run } from "../core/cursor.js";
import { fused } from "../core/fusion.js";
import { FINITE, open } from "../sources/open.js";

/** The elements of a finite cursor, in a new array. */
export function collect<T>(cursor: Cursor<T>): T[] {
  const elements: T[] = [];
  if (!fused(cursor, "toArray", undefined, elements)) run(cursor, (element) => void elements.push(element));
  return elements;
}

/**
 * The elements in a new array.
 *
 * @example
 * toArray(new Set([1, 2])); // => [1, 2]
 *
 * @needs A finite source.
 * @cost O(n).
 */
export function toArray<S extends FiniteSource>(source: S): ElementType<S>[] {
  return collect(open("toArray", source, FINITE));
}
