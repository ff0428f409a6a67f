import type { FiniteSource } from "../../../types/source.js";
import { FINITE } from "../../core/flags.js";
import { isMapCall } from "../../shared/arguments/surplus.js";
import { joinAll } from "../../shared/text/join.js";
import { open } from "../../sources/open.js";
import { checkString } from "./check-string.js";

/**
 * The elements as one string, with `separator` between them. Each is converted as by `Array.prototype.join`,
 * so `null` and `undefined` add nothing. A range among them counts as a string if it is text, and otherwise as an array.
 *
 * @example
 * text(retro("a😀")); // => "😀a"
 * text([1, 2, 3], ", "); // => "1, 2, 3"
 *
 * @needs A finite source.
 * @cost O(n).
 */
export function text<S extends FiniteSource>(source: S, separator = ""): string {
  if (isMapCall(arguments)) separator = "";
  checkString("text", separator);
  return joinAll("text", open("text", source, FINITE), separator);
}
