import { unsafeCast } from "../../core/cast.js";
import { typeError } from "../../core/errors.js";
import { RangeHandle } from "../../core/handle.js";
import { ACCESS, PEEK } from "../../core/protocol.js";

const CUTTERS = /^(chunk|slide|evenChunks|splitter|groupBy|transposed)/;

/**
 * Returns a value that is about to be compared by identity, or throws if it is a part that was cut out of a range.
 * Each read makes a new one, so `countBy(splitter("a b a", " "))` would count every word once.
 */
export function identified<T>(name: string, value: T): T {
  const maker = RangeHandle.maker(value);
  if (!maker) return value;
  const cursor = unsafeCast<RangeHandle<unknown>>(value)[ACCESS](PEEK, name);
  if (!CUTTERS.test(maker) && !(cursor.depth && cursor.isText?.())) return value;
  throw typeError(name, "a range is equal only to itself; make a string of each with text() or join() first");
}
