import type { ElementType } from "../../../types/element-type.js";
import type { FiniteSource } from "../../../types/source.js";
import { type Cursor, run } from "../../core/cursor.js";
import { rangeError } from "../../core/errors.js";
import { Sink, STORE } from "../../core/sink.js";
import { isView } from "../../core/view.js";
import { FINITE, open } from "../../sources/open.js";

/** Small enough for the young generation. A larger array costs fresh pages of memory each time that it grows. */
const BLOCK = 8192;

/** The elements of a finite cursor, in a new array. */
export function collect<T>(cursor: Cursor<T>): T[] {
  // Making room at once is quickest, up to the size where engines use a dictionary.
  const sized = isView(cursor) && cursor.count < 2 ** 25;
  const first = new Array<T>(sized ? cursor.count : 0);
  const blocks: T[][] = [];
  const sink = new Sink(STORE, () => (blocks[blocks.length] = new Array<T>(BLOCK)), undefined, first);
  if (!sized) sink.total = BLOCK;
  run(cursor, sink);
  if (!blocks.length) return first;
  blocks[blocks.length - 1].length = sink.count;
  return first.concat(...blocks);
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
  const cursor = open("toArray", source, FINITE);
  if (isView(cursor) && cursor.count >= 2 ** 32)
    throw rangeError("toArray", `${cursor.count} elements do not fit an array`);
  return collect(cursor);
}
