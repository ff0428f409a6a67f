import type { ElementType } from "../../../types/element-type.js";
import type { FiniteSource } from "../../../types/source.js";
import { collect } from "../../core/collect.js";
import { FINITE } from "../../core/flags.js";
import { checkNoCallback } from "../../shared/arguments/surplus.js";
import { open } from "../../sources/open.js";

/**
 * The elements in a new array.
 *
 * @example
 * toArray(new Set([1, 2])); // => [1, 2]
 *
 * @needs A finite source.
 * @cost O(n).
 */
export function toArray<S extends FiniteSource>(source: S): ElementType<S>[] {
  checkNoCallback("toArray", arguments);
  return collect("toArray", open("toArray", source, FINITE));
}
