import type { ReadonlyArrayCapability } from "../../../types/capability.js";
import type { NeverHad } from "../../../types/note-text.js";
import type { Range } from "../../../types/range.js";
import { wrap } from "../../core/handle.js";
import { arrayView } from "../../sources/array.js";

/**
 * A range of the arguments themselves. A string or an array among them is one element.
 *
 * @example
 * toArray(chain(only("ab"), "cd")); // => ["ab", "c", "d"]
 *
 * @needs Any values, or none.
 * @keeps It has `forward`, `bidirectional`, `length`, `randomAccess` and `slicing`.
 * @cost O(1) for each element.
 */
export function only<Values extends unknown[]>(
  ...values: Values
): Range<Values[number], ReadonlyArrayCapability, NeverHad<"only", ReadonlyArrayCapability>> {
  return wrap("only", arrayView("only", values, false));
}
