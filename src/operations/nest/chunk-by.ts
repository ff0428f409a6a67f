import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { checkFunction } from "../../core/errors.js";
import { wrap } from "../../core/handle.js";
import { equality } from "../../shared/arguments/equality.js";
import { keyOf } from "../../shared/arguments/key.js";
import { cutBetween, Groups } from "../../shared/cursors/groups.js";
import { same } from "../../shared/sorted/order.js";
import { open } from "../../sources/open.js";

/**
 * It takes a test of two neighbours: for a key, use `chunkOn` or `groupBy`. It gives groups of neighbours: a new one
 * starts wherever `together(previous, next)` fails.
 *
 * A group of a forward source is a forward range of its own, which holds its elements wherever reading them again would
 * run a callback. With `length` and either `randomAccess` or `slicing` it is a slice. That, and a group of a `joiner` or a
 * `flatMap`, is read to its end when `front` is read. A group of a single pass borrows it, and throws once the outer range has moved on.
 *
 * @example
 * toArray(map(chunkBy([1, 3, 2, 4, 5, 1], (a, b) => a < b), toArray)); // => [[1, 3], [2, 4, 5], [1]]
 *
 * @needs Any source.
 * @keeps `forward` and `infinite`.
 * @cost O(1) to build; one call of `together` for each pair of neighbours, whether or not the groups are read.
 */
export function chunkBy<S extends Source, Called = true>(
  source: S,
  together: (previous: ElementType<S>, next: ElementType<S>) => unknown,
): Range<
  Range<ElementType<S>, After<"run", CapabilitiesOf<S>>>,
  After<"chunkBy", CapabilitiesOf<S>>,
  Notes<"chunkBy", S, Called>
> {
  const name = "chunkBy";
  checkFunction(name, together);
  const cut = cutBetween<ElementType<S>>(together);
  return wrap(name, new Groups(open(name, source), { name, cut }));
}

/**
 * `[key, group]` for each run of neighbours that have the same key. The groups are like those of `chunkBy`, so
 * a group of a single pass throws once the outer range has moved on.
 *
 * @example
 * const runs = chunkOn(["ant", "ape", "bee"], (word) => word[0]);
 * toArray(map(runs, ([letter, words]) => [letter, toArray(words)])); // => [["a", ["ant", "ape"]], ["b", ["bee"]]]
 *
 * @needs Any source.
 * @keeps `forward` and `infinite`.
 * @cost O(1) to build; one call of `key` for each element, whether or not the groups are read.
 */
export function chunkOn<S extends Source, K, Called = true>(
  source: S,
  key: (element: ElementType<S>) => K,
): Range<
  [key: K, group: Range<ElementType<S>, After<"run", CapabilitiesOf<S>>>],
  After<"chunkOn", CapabilitiesOf<S>>,
  Notes<"chunkOn", S, Called>
> {
  const name = "chunkOn";
  key = keyOf(name, key);
  return wrap(name, new Groups(open(name, source), { name, cut: cutBetween(equality(name, same), key), keyed: true }));
}
