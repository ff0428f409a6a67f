import type { After } from "../../../types/after/after.js";
import type { AssignableForwardSource } from "../../../types/assignable-source.js";
import type { ComparatorFor } from "../../../types/callback.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { InPlace } from "../../../types/in-place.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { AssignableRandomAccessSource } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
import { collect } from "../../core/collect.js";
import { checkFunction } from "../../core/errors.js";
import { FORWARD } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { threeWays } from "../../shared/in-place/three-ways.js";
import { openStore, openTarget, rearrange } from "../../shared/in-place/write.js";
import { comparator } from "../../shared/sorted/order.js";

/**
 * In place, unlike lodash's: for `[passed, failed]`, use `toPartitioned`. It moves the elements that pass `test` to
 * the front, and returns the rest. Both groups keep their order, and if `test` throws nothing has changed.
 *
 * @example
 * const numbers = [1, 2, 3, 4];
 * toArray(partition(numbers, (x) => x % 2 === 0)); // => [1, 3]
 * numbers; // => [2, 4, 1, 3]
 *
 * @needs `forward` and `assignable`, and a finite source.
 * @keeps Every capability.
 * @cost n calls of `test`, and O(n) memory.
 */
export function partition<S extends AssignableForwardSource, Called = true>(
  source: InPlace<S>,
  test: (element: NoInfer<ElementType<S>>) => unknown,
): Range<ElementType<S>, After<"partition", CapabilitiesOf<S>>, Notes<"partition", S, Called>> {
  const name = "partition";
  checkFunction(name, test);
  const cursor = openTarget(name, source, FORWARD);
  const elements = collect(name, cursor);
  const passed: ElementType<S>[] = [];
  const failed: ElementType<S>[] = [];
  for (const element of elements) (test(element) ? passed : failed).push(element);
  rearrange(name, cursor, elements, passed.concat(failed));
  cursor.skip(passed.length);
  return wrap(name, cursor);
}

/**
 * In place: it rearranges the source into the elements before `pivot`, those equal to it and those after it, and
 * returns the three parts. Each keeps its order, and if the comparator throws nothing has changed.
 *
 * @example
 * partition3([3, 2, 1, 2], 2).map((part) => toArray(part)); // => [[1], [2, 2], [3]]
 *
 * @needs `randomAccess` and `assignable`, and a finite source.
 * @keeps Every capability.
 * @cost n comparisons, and O(n) memory.
 */
export function partition3<S extends AssignableRandomAccessSource, Called = true>(
  source: InPlace<S>,
  pivot: NoInfer<ElementType<S>>,
  ...[compare]: ComparatorFor<S, NoInfer<ElementType<S>>>
): [
  before: Range<ElementType<S>, After<"partition3", CapabilitiesOf<S>>, Notes<"partition3", S, Called>>,
  equal: Range<ElementType<S>, After<"partition3", CapabilitiesOf<S>>, Notes<"partition3", S, Called>>,
  after: Range<ElementType<S>, After<"partition3", CapabilitiesOf<S>>, Notes<"partition3", S, Called>>,
] {
  const order = comparator<ElementType<S>>("partition3", compare);
  const target = openStore("partition3", source);
  const elements = collect("partition3", target);
  const parts = threeWays(elements, pivot, order);
  rearrange("partition3", target, elements, parts[0].concat(parts[1], parts[2]));
  let end = 0;
  return unsafeCast(parts.map(({ length }) => wrap("partition3", target.part((end += length) - length, length))));
}
