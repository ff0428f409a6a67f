import type { FiniteSource } from "../../../types/source.js";
import { collect } from "../reduce/to-array.js";
import { FINITE, open } from "../../sources/open.js";
import { checkString } from "./check-string.js";

/**
 * The elements as one string, with `separator` between them. Each is converted as by `Array.prototype.join`,
 * so `null` and `undefined` add nothing.
 *
 * @example
 * text(retro("a😀")); // => "😀a"
 * text([1, 2, 3], ", "); // => "1, 2, 3"
 *
 * @needs A finite source.
 * @cost O(n).
 */
export function text<S extends FiniteSource>(source: S, separator = ""): string {
  checkString("text", separator);
  return collect(open("text", source, FINITE)).join(separator);
}
