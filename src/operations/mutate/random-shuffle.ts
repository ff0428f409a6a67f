import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Range } from "../../../types/range.js";
import type { SortRule } from "../../../types/rules/sort.js";
import type { AssignableRandomAccessSource } from "../../../types/source.js";
import { checkFunction, describe, rangeError } from "../../core/errors.js";
import { wrap } from "../../core/handle.js";
import { openStore, swap } from "../../shared/write.js";

/**
 * Shuffles in place, with every order equally likely, and returns the range. `random` gives numbers from 0 up to but
 * not including 1, as `Math.random` does; pass a seeded one to get the same order again.
 *
 * @example
 * toArray(randomShuffle([1, 2, 3], () => 0)); // => [2, 3, 1]
 *
 * @needs `randomAccess` and `assignable`, and a finite source.
 * @keeps Every capability.
 * @cost n - 1 calls of `random`, and as many swaps.
 */
export function randomShuffle<S extends AssignableRandomAccessSource>(
  source: S,
  random: () => number = Math.random,
): Range<ElementType<S>, SortRule<CapabilitiesOf<S>>> {
  checkFunction("randomShuffle", random);
  const store = openStore("randomShuffle", source);
  for (let left = store.count; left > 1; left--) {
    const chance = random();
    if (!(chance >= 0 && chance < 1)) {
      throw rangeError("randomShuffle", `expected a random number from 0 to below 1, got ${describe(chance)}`);
    }
    swap(store, left - 1, Math.floor(chance * left));
  }
  return wrap("randomShuffle", store);
}
