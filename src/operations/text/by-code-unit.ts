import type { NeverHad } from "../../../types/note-text.js";
import type { Range } from "../../../types/range.js";
import { wrap } from "../../core/handle.js";
import { CODE_UNITS } from "../../core/text.js";
import { asText } from "../../shared/text/units.js";
import { arrayView } from "../../sources/array.js";
import { checkString } from "./check-string.js";

/**
 * The UTF-16 code units of a string, each as a string, so that indexes agree with the string's own. A character
 * outside the Basic Multilingual Plane is two elements.
 *
 * @example
 * const r = byCodeUnit("a😀");
 * r.length; // => 3
 * r.opIndex(0); // => "a"
 *
 * @needs A string.
 * @keeps It has `forward`, `bidirectional`, `length`, `randomAccess` and `slicing`.
 * @cost O(1) to build and for each element.
 */
export function byCodeUnit(
  string: string,
): Range<
  string,
  "forward" | "bidirectional" | "length" | "randomAccess" | "slicing",
  NeverHad<"byCodeUnit", "forward" | "bidirectional" | "length" | "randomAccess" | "slicing">
> {
  return wrap(
    "byCodeUnit",
    asText(arrayView("byCodeUnit", checkString("byCodeUnit", string), false), () => CODE_UNITS),
  );
}
