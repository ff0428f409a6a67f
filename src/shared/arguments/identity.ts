import { unsafeCast } from "../../core/cast.js";
import { typeError } from "../../core/errors.js";
import type { RangeHandle } from "../../core/handle.js";
import { ACCESS, PEEK } from "../../core/protocol.js";
import { isHandle } from "../../sources/recognise.js";

const CUTTERS = /^(chunk|slide|evenChunks|splitter|groupBy|transposed)/;

/**
 * Returns a value that is about to be compared by identity, or throws if it is a part that was cut out of a range.
 * Each read makes a new one, so `countBy(splitter("a b a", " "))` would count every word once.
 */
export function identified<T>(name: string, value: T): T {
  if (typeof value !== "object" || !isHandle(value)) return value;
  // Importing the class would bring it into `caprange/async`.
  const maker = unsafeCast<Partial<typeof RangeHandle>>(value.constructor).maker?.(value) || "";
  const cursor = value[ACCESS](PEEK, name);
  if (!CUTTERS.test(maker) && !(cursor.depth && cursor.isText?.())) return value;
  throw typeError(name, "a range is equal only to itself; make a string of each with text() or join() first");
}
