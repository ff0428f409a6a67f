import type { Comparator } from "../../../types/callback.js";

/** The elements before `pivot`, those equal to it and those after it, each in the order that they had. */
export function threeWays<T>(elements: readonly T[], pivot: T, compare: Comparator<T>): T[][] {
  const parts: T[][] = [[], [], []];
  for (const element of elements) {
    const order = compare(element, pivot);
    parts[order < 0 ? 0 : order > 0 ? 2 : 1].push(element);
  }
  return parts;
}
