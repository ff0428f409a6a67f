import type { ElementType } from "../../../types/element-type.js";
import type { FiniteSource, Source } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
import { run } from "../../core/cursor.js";
import { HOLD, Sink } from "../../core/sink.js";
import { checkNoCallback } from "../../shared/arguments/surplus.js";
import { lastMatch } from "../../shared/cursors/last-match.js";
import { open } from "../../sources/open.js";

/**
 * The first element, or `undefined` if there is none. A single pass is used up; lend it with `refRange` to keep the
 * rest.
 *
 * @example
 * first([7, 8]); // => 7
 * first([]); // => undefined
 *
 * @needs Any source.
 * @cost That of reading one element.
 */
export function first<S extends Source>(source: S): ElementType<S> | undefined {
  checkNoCallback("first", arguments);
  const found = new Sink(HOLD);
  run(open("first", source), found);
  return unsafeCast(found.value);
}

/**
 * The last element, or `undefined` if there is none.
 *
 * @example
 * last([7, 8]); // => 8
 * last(new Set([7, 8])); // => 8
 *
 * @needs A finite source.
 * @cost With `bidirectional`, that of reading one element. Otherwise, and over a `joiner` or a `flatMap`, one pass.
 */
export function last<S extends FiniteSource>(source: S): ElementType<S> | undefined {
  checkNoCallback("last", arguments);
  return unsafeCast(lastMatch("last", source, () => true, false)[0]);
}
