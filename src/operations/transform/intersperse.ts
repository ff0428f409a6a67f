import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import type { Cursor } from "../../core/cursor.js";
import { ALL, ASSIGNABLE, INFINITE } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import type { Memo } from "../../core/memo.js";
import { isView, view } from "../../core/view.js";
import { Interspersed, lengthWithGaps } from "../../shared/cursors/interspersed.js";
import { asText, textWith } from "../../shared/text/units.js";
import { open } from "../../sources/open.js";

/**
 * The elements with `separator` between each and the next. It is one element, even if it is an array or a string;
 * `joiner` puts a run of elements between ranges, and `text` makes a string.
 *
 * @example
 * toArray(intersperse([1, 2, 3], 0)); // => [1, 0, 2, 0, 3]
 *
 * @needs Any source.
 * @keeps Every capability but `assignable`.
 * @cost O(1) to build and for each element.
 */
export function intersperse<S extends Source, V, Called = true>(
  source: S,
  separator: V,
): Range<ElementType<S> | V, After<"intersperse", CapabilitiesOf<S>>, Notes<"intersperse", S, Called>> {
  const name = "intersperse";
  const cursor: Cursor<unknown> = open(name, source);
  const capabilities = cursor.flags & ALL & ~ASSIGNABLE;
  const isText = textWith(cursor, separator);
  if (!isView(cursor)) return wrap(name, asText(new Interspersed(capabilities, cursor, separator), isText));
  const count = capabilities & INFINITE ? Infinity : lengthWithGaps(cursor.count);
  const get = (index: number, memo?: Memo): unknown => (index % 2 ? separator : cursor.at(index / 2, memo));
  return wrap(name, view(capabilities, count, { get, isText }, cursor));
}
