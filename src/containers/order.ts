import { typeError } from "../core/errors.js";
import type { Comparator } from "../index.js";
import { comparator } from "../shared/sorted/order.js";

/** The default order of the library, with short cuts for two numbers and for two strings. */
export function defaultOrder(name: string): Comparator<unknown> {
  const general = comparator(name);
  return (a, b) => {
    if (typeof a === "number" && typeof b === "number") return a < b ? -1 : a > b ? 1 : a === b ? 0 : general(a, b);
    if (typeof a === "string" && typeof b === "string") return a === b ? 0 : a < b ? -1 : 1;
    return general(a, b);
  };
}

export function reentryError(name: string): TypeError {
  return typeError(name, "a comparator may not change the container that is calling it");
}
