import type { Comparator } from "../../../types/callback.js";
import { comparator } from "./order.js";

/**
 * As `comparator`, but never `NaN`. Where `(a, b) => a - b` gives that, the element to blame goes last, as in
 * the default order. Treating it as a tie would make a result depend on where that element sits.
 */
export function totalOrder<T>(name: string, given?: Comparator<T>): Comparator<T> {
  const compare = comparator(name, given);
  // An infinity is also unordered with itself under subtraction, and comes before a true `NaN`.
  const rank = (element: T): number => (element !== element ? 2 : Number(Number.isNaN(compare(element, element))));
  return (a, b) => {
    const order = compare(a, b);
    return order === order ? order : rank(a) - rank(b);
  };
}
