import type { ElementType } from "../../types/element-type.js";
import type { FiniteSource } from "../../types/source.js";
import { type Cursor, run } from "../core/cursor.js";
import { Sink, STORE } from "../core/sink.js";
import { isView } from "../core/view.js";
import { FINITE, open } from "../sources/open.js";

/** The elements of a finite cursor, in a new array. */
export function collect<T>(cursor: Cursor<T>): T[] {
  // Making room at once is several times quicker than growing, up to the size where engines use a dictionary.
  const elements = new Array<T>(isView(cursor) && cursor.count < 2 ** 25 ? cursor.count : 0);
  run(cursor, new Sink(STORE, undefined, undefined, elements));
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
