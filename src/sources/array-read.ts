/*
 * An engine learns what kinds of array each `array[index]` in the source text meets. One that serves a whole
 * program meets them all, and then costs as much as a call. So arrays are read in one of several places, chosen by
 * the first element read. The choice affects nothing but speed.
 */
export const UNKNOWN = 0;
const INTEGERS = 1;
const DOUBLES = 2;
const OBJECTS = 3;

export function placeFor(element: unknown): number {
  return typeof element !== "number" ? OBJECTS : (element | 0) === element ? INTEGERS : DOUBLES;
}

export function readAt<T>(array: ArrayLike<T>, index: number, place: number): T {
  if (place === INTEGERS) return array[index];
  if (place === DOUBLES) return array[index];
  if (place === OBJECTS) return array[index];
  return array[index];
}
