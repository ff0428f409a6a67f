import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { DropRule } from "../../../types/rules/select.js";
import type { Source } from "../../../types/source.js";
import { closeAndThrow } from "../../core/cursor.js";
import { wrap } from "../../core/handle.js";
import { equality } from "../../shared/arguments/equality.js";
import { openPair, skipCommon } from "../../shared/arguments/pair.js";
import { same } from "../../shared/sorted/order.js";

/**
 * What is left of each source after the prefix that they share. The comparing is done at once.
 *
 * @example
 * const [a, b] = mismatch([1, 2, 3], [1, 5]);
 * toArray(a); // => [2, 3]
 * toArray(b); // => [5]
 *
 * @needs Any sources. On two infinite ones it returns only if they differ.
 * @keeps Each result keeps every capability of its source.
 * @cost One comparison for each pair up to the first that differs.
 */
export function mismatch<S extends Source, S2 extends Source, Called = true>(
  source: S,
  other: S2,
  equals: (a: ElementType<S>, b: ElementType<S2>) => unknown = same,
): [
  Range<ElementType<S>, DropRule<CapabilitiesOf<S>>, Notes<"mismatch", S, Called>>,
  Range<ElementType<S2>, DropRule<CapabilitiesOf<S2>>, Notes<"mismatch", S2, Called>>,
] {
  equals = equality("mismatch", equals);
  const [a, b] = openPair("mismatch", source, other);
  try {
    skipCommon(a, b, equals);
  } catch (error) {
    closeAndThrow([a, b], error);
  }
  return [wrap("mismatch", a), wrap("mismatch", b)];
}
