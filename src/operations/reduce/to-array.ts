import type { ElementType } from "../../../types/element-type.js";
import type { Guided, Wanting } from "../../../types/expected.js";
import type { FiniteSource } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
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
export function toArray<S extends FiniteSource, Called = true, Wanted = unknown>(
  source: Guided<S, Wanted, Called>,
): Wanting<ElementType<S>, Wanted, Called>[] {
  checkNoCallback("toArray", arguments);
  return unsafeCast(collect("toArray", open("toArray", source, FINITE)));
}
