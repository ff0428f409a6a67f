import type { Comparator } from "../../../types/callback.js";
import { unsafeCast } from "../../core/cast.js";
import { checkFunction, describe, isTagged, typeError } from "../../core/errors.js";

/** SameValueZero, the equality of `Array.prototype.includes`. */
export function same(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

function orderable(value: unknown): boolean {
  const type = typeof value;
  return (
    type === "number" || type === "string" || type === "bigint" || value instanceof Date || isTagged(value, "Date")
  );
}

/** The default order, for the function `name`: by `<`, with `NaN` and invalid dates last. */
export function byLessThan(name: string, advice: string): Comparator<unknown> {
  return (first, second) => {
    const a: number = unsafeCast(first);
    const b: number = unsafeCast(second);
    if (!orderable(a) || !orderable(b) || (typeof a === "string") !== (typeof b === "string")) {
      throw typeError(name, `${describe(a)} and ${describe(b)} have no default order; ${advice}`);
    }
    return a < b ? -1 : a > b ? 1 : Number(!(a <= a)) - Number(!(b <= b));
  };
}

/** The default order, for a function that compares keys and takes no comparator for them. */
export function keyOrder(name: string): Comparator<unknown> {
  return byLessThan(name, "keys must be all numbers, all strings or all dates");
}

/**
 * The user's comparator, or else the default order, for the function `name`. The result throws where the user's turns
 * out to be a test or a key, either of which would give a wrong order with no error.
 */
export function comparator<T>(name: string, compare?: Comparator<T>): Comparator<T> {
  if (compare === undefined) return byLessThan(name, "pass a comparator");
  checkFunction(name, compare);
  const refuse = (got: string): never => {
    throw typeError(
      name,
      `expected a comparator, (a, b) => number, got ${got}; for a key, use ascending(key), minBy, maxBy or sortBy`,
    );
  };
  const checked: Comparator<T> = (a, b) => {
    const order: unknown = compare(a, b);
    if (typeof order === "number") return order;
    return typeof order === "bigint" ? Number(order) : refuse(`one that returns ${describe(order)}`);
  };
  // A comparator may well declare one parameter, but then it still finds an element equal to itself.
  return compare.length === 1
    ? (a, b) => (checked(a, a) || checked(b, b) ? refuse("a function of one element") : checked(a, b))
    : checked;
}
