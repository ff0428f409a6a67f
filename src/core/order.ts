import { unsafeCast } from "./cast.js";
import { checkFunction, describe, typeError } from "./errors.js";

/** SameValueZero, the equality of `Array.prototype.includes`. */
export function same(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

function orderable(value: unknown): boolean {
  const type = typeof value;
  return type === "number" || type === "string" || type === "bigint" || value instanceof Date;
}

/** The user's comparator, or else the default for the function `name`: by `<`, with `NaN` and invalid dates last. */
export function comparator<T>(name: string, compare?: (a: T, b: T) => number): (a: T, b: T) => number {
  if (compare !== undefined) {
    checkFunction(name, compare);
    return compare;
  }
  return (first, second) => {
    const a: number = unsafeCast(first);
    const b: number = unsafeCast(second);
    if (!orderable(a) || !orderable(b) || (typeof a === "string") !== (typeof b === "string")) {
      throw typeError(name, `${describe(a)} and ${describe(b)} have no default order; pass a comparator`);
    }
    return a < b ? -1 : a > b ? 1 : Number(!(a <= a)) - Number(!(b <= b));
  };
}
