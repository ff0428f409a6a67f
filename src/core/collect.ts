import { type Cursor, refusing, run } from "./cursor.js";
import { rangeError } from "./errors.js";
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

/** As `checkRoom`, if the cursor knows its length. It must be a copy of your own, as `tail` counts when it is asked. */
export function checkFits(name: string, cursor: Cursor<unknown>): void {
  let length = 0;
  try {
    if (cursor.flags & LENGTH) length = cursor.length();
  } catch (error) {
    // A few elements can be taken from a range whose own length is too great to give.
    if (String(error).includes("over 2^53") && !mayBeShort(cursor)) length = Infinity;
  }
  refusing([cursor], () => checkRoom(name, length));
}

/** The elements of a finite cursor, in a new array. */
export function collect<T>(name: string, source: Cursor<T>): T[] {
  const cursor = source.flags & LENGTH ? source.save() : source;
  checkFits(name, cursor);
  // Making room at once is quickest, up to the size where engines use a dictionary.
  const sized = isView(cursor) && cursor.count < 2 ** 25;
  const first = new Array<T>(sized ? cursor.count : 0);
  const blocks: T[][] = [];
  const another = (): T[] => {
    checkRoom(name, (blocks.length + 1) * BLOCK);
    return (blocks[blocks.length] = new Array<T>(BLOCK));
  };
  const sink = new Sink(STORE, another, undefined, first);
  if (!sized) sink.total = BLOCK;
  run(cursor, sink);
  if (!blocks.length) return first;
  blocks[blocks.length - 1].length = sink.count;
  return first.concat(...blocks);
}
