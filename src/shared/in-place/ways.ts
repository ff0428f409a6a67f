import type { Comparator } from "../../../types/callback.js";

/** The elements that pass `test` and those that fail it, each in the order that they had. */
export function twoWays<T>(elements: readonly T[], test: (element: T, index: number) => unknown): T[][] {
  const parts: T[][] = [[], []];
  elements.forEach((element, index) => parts[test(element, index) ? 0 : 1].push(element));
  return parts;
}

/** The elements before `pivot`, those equal to it and those after it, each in the order that they had. */
export function threeWays<T>(elements: readonly T[], pivot: T, compare: Comparator<T>): T[][] {
  const parts: T[][] = [[], [], []];
  for (const element of elements) {
    const order = compare(element, pivot);
    parts[order < 0 ? 0 : order > 0 ? 2 : 1].push(element);
  }
  return parts;
}
