import type { Comparator, ComparatorArgument } from "../../../types/callback.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Range } from "../../../types/range.js";
import type { PartitionRule } from "../../../types/rules/mutate.js";
import type { SortRule } from "../../../types/rules/sort.js";
import type { AssignableForwardSource } from "../../../types/assignable-source.js";
import type { AssignableRandomAccessSource } from "../../../types/source.js";
import { collect } from "../reduce/to-array.js";
import { unsafeCast } from "../../core/cast.js";
import { checkFunction } from "../../core/errors.js";
import { FORWARD } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { comparator } from "../../core/order.js";
import { openStore, openTarget, twoWays, write } from "../../shared/write.js";

/** The elements before `pivot`, those equal to it and those after it, each in the order that they had. */
export function threeWays<T>(elements: readonly T[], pivot: T, compare: Comparator<T>): T[][] {
  const parts: T[][] = [[], [], []];
  for (const element of elements) {
    const order = compare(element, pivot);
    parts[order < 0 ? 0 : order > 0 ? 2 : 1].push(element);
  }
  return parts;
}

/**
 * Moves the elements that pass `test` to the front, in place, and returns the rest. Both groups keep their order,
 * and if `test` throws nothing has changed.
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
export function partition<S extends AssignableForwardSource>(
  source: S,
  test: (element: ElementType<S>) => unknown,
): Range<ElementType<S>, PartitionRule<CapabilitiesOf<S>>> {
  checkFunction("partition", test);
  const cursor = openTarget("partition", source, FORWARD);
  const [passed, failed] = twoWays(collect(cursor), (element) => test(element));
  const rest = write("partition", cursor, passed);
  write("partition", rest.save(), failed);
  return wrap("partition", rest);
}

/**
 * Rearranges in place into the elements before `pivot`, those equal to it and those after it, and returns the three
 * parts. Each keeps its order, and if the comparator throws nothing has changed.
 *
 * @example
 * partition3([3, 2, 1, 2], 2).map((part) => toArray(part)); // => [[1], [2, 2], [3]]
 *
 * @needs `randomAccess` and `assignable`, and a finite source.
 * @keeps Every capability.
 * @cost n comparisons, and O(n) memory.
 */
export function partition3<S extends AssignableRandomAccessSource>(
  source: S,
  pivot: ElementType<S>,
  ...[compare]: ComparatorArgument<ElementType<S>>
): [
  before: Range<ElementType<S>, SortRule<CapabilitiesOf<S>>>,
  equal: Range<ElementType<S>, SortRule<CapabilitiesOf<S>>>,
  after: Range<ElementType<S>, SortRule<CapabilitiesOf<S>>>,
] {
  const order = comparator<ElementType<S>>("partition3", compare);
  const target = openStore("partition3", source);
  return unsafeCast(
    threeWays(collect(target), pivot, order).map((elements) => {
      const part = target.part(0, elements.length);
      write("partition3", target, elements);
      return wrap("partition3", part);
    }),
  );
}
