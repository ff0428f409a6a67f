import type { AfterAll } from "../../../types/after/after-all.js";
import type { ElementTypes } from "../../../types/element-type.js";
import type { AllGuided, Wanting } from "../../../types/expected.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { checkDepth } from "../../core/cursor.js";
import { wrap } from "../../core/handle.js";
import { concatenate } from "../../shared/cursors/concatenation.js";
import { openAll } from "../../sources/open.js";

/**
 * It concatenates, unlike lodash's `chain`: for method chains, use `from`. It gives the elements of each source in
 * turn. Chains of chains are flattened, so one built up in a loop stays shallow.
 *
 * @example
 * const r = chain([1, 2], [3]);
 * toArray(r); // => [1, 2, 3]
 * r.opIndex(2); // => 3
 *
 * @needs Any sources.
 * @keeps What all the sources have; `assignable` only if their element types are the same. It is `infinite` if any source is.
 * @cost O(1) for each element and for `length`. `opIndex`, and reaching the next source, are O(log k) in the number of sources.
 */
export function chain<S extends Source[], Called = true, Wanted = unknown>(
  ...sources: AllGuided<S, Wanted, Called>
): Range<
  Wanting<ElementTypes<S>[number], Wanted, Called>,
  AfterAll<"chain", S>,
  Notes<"chain", S[0], Called, AfterAll<"chain", S>>
> {
  const cursors = openAll("chain", sources);
  const whole = concatenate("chain", cursors);
  checkDepth("chain", whole, cursors);
  return wrap("chain", whole);
}
