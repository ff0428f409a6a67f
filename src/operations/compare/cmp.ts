import type { ComparatorArgument } from "../../../types/callback.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Source } from "../../../types/source.js";
import { closing } from "../../core/cursor.js";
import { openPair, skipCommon } from "../../shared/arguments/pair.js";
import { totalOrder } from "../../shared/sorted/total-order.js";

/**
 * Compares two sources as a dictionary would: -1 if `source` comes first, 1 if `other` does, and 0 if neither.
 * The first pair of elements that differ decides, and a prefix comes before the whole.
 *
 * @example
 * cmp([1, 2], [1, 10]); // => -1
 * cmp("abc", "ab"); // => 1
 *
 * @needs Any sources. On two infinite ones it returns only if they differ.
 * @cost One comparison for each pair up to the first that differs.
 */
export function cmp<S extends Source, S2 extends Source>(
  source: S,
  other: S2,
  ...[compare]: ComparatorArgument<ElementType<S> | ElementType<S2>>
): number {
  const order = totalOrder<ElementType<S> | ElementType<S2>>("cmp", compare);
  const [a, b] = openPair("cmp", source, other);
  return closing([a, b], () => {
    let sign = 0;
    skipCommon(a, b, (x, y) => !(sign = order(x, y)));
    return sign ? (sign < 0 ? -1 : 1) : Number(b.empty()) - Number(a.empty());
  });
}
