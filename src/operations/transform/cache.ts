import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { ALL, ASSIGNABLE, COMPUTED } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { isView, type Mapping, view } from "../../core/view.js";
import { mappedOnce } from "../../shared/cursors/mapped.js";
import { asText } from "../../shared/text/units.js";
import { open } from "../../sources/open.js";

/**
 * It keeps only the two ends: to keep all the elements, use `memoize`. It reads `front` and `back` from the source
 * once at each position, however often they are asked for. It is for a range of your own whose elements are costly;
 * `map` already does this.
 *
 * @example
 * toArray(cache([1, 2, 3])); // => [1, 2, 3]
 *
 * @needs Any source.
 * @keeps Every capability but `assignable`.
 * @cost O(1) to build and for each element. An element that is popped unread is never read.
 */
export function cache<S extends Source, Called = true>(
  source: S,
): Range<ElementType<S>, After<"cache", CapabilitiesOf<S>>, Notes<"cache", S, Called>> {
  const name = "cache";
  const cursor = open(name, source);
  const bits = cursor.isText?.();
  const isText = (): number | undefined => bits;
  const capabilities = (cursor.flags & ALL & ~ASSIGNABLE) | COMPUTED;
  if (!isView(cursor))
    return wrap(
      name,
      asText(
        mappedOnce(capabilities, cursor, (element) => element),
        isText,
      ),
    );
  const read = (index: number): unknown => cursor.at(index);
  const mapping: Mapping<unknown> = { isText, get: (index, memo) => (memo ? memo.call(read, index) : read(index)) };
  return wrap(name, view(capabilities, cursor.count, mapping, cursor));
}
