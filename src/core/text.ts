import type { Cursor } from "./cursor.js";

/*
 * Text is a range whose elements are each one code point, or one code unit, so that a longer string can only be a
 * run of them. `Cursor.isText` says which, shifted left by `NESTED` for each level of ranges around the text.
 */
export const CODE_POINTS = 1;
export const CODE_UNITS = 2;
export const NESTED = 2;

/** The bits of the elements of all the cursors together. */
export function textOfAll(cursors: readonly Pick<Cursor<unknown>, "isText">[]): number {
  let bits = 0;
  for (const cursor of cursors) {
    const own = cursor.isText?.();
    if (!own) return 0;
    bits |= own;
  }
  return bits;
}
