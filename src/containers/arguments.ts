import { unsafeCast } from "../core/cast.js";
import { fitting } from "../core/collect.js";
import { type Cursor, run } from "../core/cursor.js";
import { rangeError, typeError } from "../core/errors.js";
import { FINITE, FORWARD } from "../core/flags.js";
import { open } from "../sources/open.js";

/** The elements of a source. Reading them all first lets a container take itself, and a source throw harmlessly. */
export function elementsOf<T>(name: string, source: unknown): T[] {
  // `collect` makes room first, and V8 pops slowly from an array of doubles that has ever had holes.
  const elements: T[] = [];
  const cursor = fitting(name, open(name, source, FINITE));
  run(cursor, (element) => void elements.push(unsafeCast(element)));
  return elements;
}

/** A range argument: the first `limit` elements of one of the container's own cursors. */
export interface Part<C> {
  readonly name: string;
  readonly cursor: C;
  readonly limit: number;
}

/** Looks through `take` and `drop` for a cursor that the container `owns`, and throws if there is none. */
export function partOf<C extends Cursor<unknown>>(
  name: string,
  range: unknown,
  owns: (cursor: Cursor<unknown>) => cursor is C,
): Part<C> {
  let cursor: Cursor<unknown> = open(name, range, FORWARD);
  let limit = Infinity;
  while (!owns(cursor)) {
    if (!cursor.prefixOf) throw typeError(name, "the range is not one of this container's, nor a take or drop of one");
    const [whole, count] = cursor.prefixOf();
    cursor = whole;
    limit = Math.min(limit, count);
  }
  return { name, cursor, limit };
}

export function staleError(name: string): RangeError {
  return rangeError(name, "the range refers to an element that was removed or moved; get a new range");
}
