import { closeAndThrow, type Cursor, refusing, run } from "./cursor.js";
import { rangeError, TooLong } from "./errors.js";
import { LENGTH } from "./flags.js";
import { Sink, STORE } from "./sink.js";
import { isView } from "./view.js";

/** Small enough for the young generation. A larger array costs fresh pages of memory each time that it grows. */
const BLOCK = 8192;

/** The longest array that V8 can fill. It accepts greater lengths, but then runs out of memory. */
const LONGEST = 134_217_725;

/** Throws if `count` elements do not fit an array. */
export function checkRoom(name: string, count: number): void {
  if (count > LONGEST) throw rangeError(name, `${count < Infinity ? count : "so many"} elements do not fit an array`);
}

function mayBeShort(cursor: Cursor<unknown>): boolean {
  return cursor.mayStopShort?.() || cursor.inputs().some(mayBeShort);
}

/**
 * As `checkRoom`, if the source knows its length. It gives the cursor to read: `tail` reads its source when it is asked,
 * and only the copy that was asked has those elements.
 */
export function fitting<T>(name: string, source: Cursor<T>): Cursor<T> {
  if (!(source.flags & LENGTH)) return source;
  const cursor = source.save();
  let length: number;
  try {
    length = cursor.length();
  } catch (error) {
    if (!(error instanceof TooLong)) closeAndThrow([cursor], error);
    length = mayBeShort(cursor) ? 0 : Infinity;
  }
  refusing([source], () => checkRoom(name, length));
  return cursor;
}

/** The elements of a finite cursor, in a new array. */
export function collect<T>(name: string, source: Cursor<T>): T[] {
  const cursor = fitting(name, source);
  // Making room at once is quickest, up to the size where engines use a dictionary.
  const sized = isView(cursor) && cursor.count < 2 ** 25;
  const first = new Array<T>(sized ? cursor.count : 0);
  const blocks: T[][] = [];
  const another = (): T[] => {
    checkRoom(name, (blocks.length + 1) * BLOCK);
    return blocks[blocks.push(new Array<T>(BLOCK)) - 1];
  };
  const sink = new Sink(STORE, another, undefined, first);
  if (!sized) sink.total = BLOCK;
  run(cursor, sink);
  if (!blocks.length) return first;
  blocks[blocks.length - 1].length = sink.count;
  return first.concat(...blocks);
}
