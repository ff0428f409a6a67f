import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { InPlace } from "../../../types/in-place.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { AssignableRandomAccessSource } from "../../../types/source.js";
import { collect } from "../../core/collect.js";
import { checkFunction, describe, rangeError } from "../../core/errors.js";
import { wrap } from "../../core/handle.js";
import type { View } from "../../core/view.js";
import { isDirect, openStore, replace } from "../../shared/in-place/write.js";
import { arrayView } from "../../sources/array.js";

function swap<T>(store: View<T>, i: number, j: number): void {
  const element = store.at(i);
  store.setAt(i, store.at(j));
  store.setAt(j, element);
}

/**
 * In place, unlike lodash's `shuffle`: it shuffles the data under the source, with every order equally likely, and
 * returns the range. `random` gives numbers from 0 up to but not including 1, as `Math.random` does; pass a seeded one
 * to get the same order again.
 *
 * @example
 * toArray(randomShuffle([1, 2, 3], () => 0)); // => [2, 3, 1]
 *
 * @needs `randomAccess` and `assignable`, and a finite source.
 * @keeps Every capability.
 * @cost n - 1 calls of `random`, and as many swaps.
 */
export function randomShuffle<S extends AssignableRandomAccessSource, Called = true>(
  source: InPlace<S>,
  random: () => number = Math.random,
): Range<ElementType<S>, After<"randomShuffle", CapabilitiesOf<S>>, Notes<"randomShuffle", S, Called>> {
  const name = "randomShuffle";
  checkFunction(name, random);
  const store = openStore(name, source);
  // Any other source is shuffled in a copy, so that the writes can be checked together.
  const elements = isDirect(store) ? undefined : collect(name, store);
  const deck = elements ? arrayView(name, elements.slice(), true) : store;
  for (let left = store.count; left > 1; left--) {
    const chance = random();
    if (!(chance >= 0 && chance < 1)) {
      throw rangeError(name, `expected a random number from 0 to below 1, got ${describe(chance)}`);
    }
    swap(deck, left - 1, Math.floor(chance * left));
  }
  if (elements) replace(name, store, elements, collect(name, deck));
  return wrap(name, store);
}
