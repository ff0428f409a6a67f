import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { FiniteSource } from "../../../types/source.js";
import { copyOf, unsafeCast } from "../../core/cast.js";
import { checkRoom, collect } from "../../core/collect.js";
import { Cursor } from "../../core/cursor.js";
import { checkCount, checkLength } from "../../core/errors.js";
import { COMPUTED, FINITE, FORWARD, LENGTH } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { isView, type View } from "../../core/view.js";
import { Deferred } from "../../shared/cursors/deferred.js";
import { JUDGED } from "../../shared/cursors/judged.js";
import { arrayView } from "../../sources/array.js";
import { LIVE } from "../../sources/collection.js";
import { open } from "../../sources/open.js";

/** How many ways there are to pick `size` of `count`. */
function binomial(count: number, size: number): number {
  let ways = size > count ? 0n : 1n;
  // Each step gives the number for one more pick. Up to the middle it only grows, so one that is too great settles it.
  for (let picked = 0; picked < Math.min(size, count - size); picked++) {
    ways = (ways * BigInt(count - picked)) / BigInt(picked + 1);
    checkLength("combinations", Number(ways));
  }
  return Number(ways);
}

class Combinations<T> extends Cursor<T[]> {
  private readonly elements: View<T>;
  private readonly size: number;
  /** The rising indexes of the front, which copies share, or `undefined` after the last. */
  private picks: readonly number[] | undefined;
  private popped = 0;
  private total: number | undefined = undefined;

  constructor(elements: View<T>, size: number) {
    super(FORWARD | LENGTH);
    this.elements = elements;
    this.size = size;
    if (size <= elements.count) checkRoom("combinations", size);
    this.picks = size > elements.count ? undefined : Array.from({ length: size }, (_, index) => index);
  }

  empty(): boolean {
    return !this.picks;
  }

  front(): T[] {
    return unsafeCast(this.picks?.map((index) => this.elements.at(index)));
  }

  popFront(): void {
    const { picks = [], size } = this;
    // The last pick that has room to move on does, and those after it follow closely.
    let moving = size - 1;
    while (picks[moving] === this.elements.count - size + moving) moving--;
    this.picks =
      moving < 0 ? undefined : picks.map((pick, at) => (at < moving ? pick : picks[moving] + 1 + at - moving));
    this.popped++;
  }

  override length(): number {
    return (this.total ??= binomial(this.elements.count, this.size)) - this.popped;
  }

  save(): this {
    return copyOf(this);
  }
}

/**
 * Every way to pick `size` of the elements, as fresh arrays, in dictionary order of their places. Equal elements are
 * told apart by their places. Reading a `length` over 2^53 - 1 is a `RangeError`.
 *
 * @example
 * toArray(combinations([1, 2, 3], 2)); // => [[1, 2], [1, 3], [2, 3]]
 * combinations(iota(52), 5).length; // => 2598960
 *
 * @needs A finite source. Unless it is a plain view of an array or an `iota`, all of it is read when the result is first used.
 * @keeps `forward`. It has `length`.
 * @cost O(size) for each combination.
 */
export function combinations<S extends FiniteSource, Called = true>(
  source: S,
  size: number,
): Range<ElementType<S>[], After<"combinations", CapabilitiesOf<S>>, Notes<"combinations", S, Called>> {
  const name = "combinations";
  checkCount(name, "the size", size);
  const cursor: Cursor<unknown> = open(name, source, FINITE);
  const begin = (all: Cursor<unknown>): Cursor<unknown[]> =>
    new Combinations(isView(all) && !(all.flags & COMPUTED) ? all : arrayView(name, collect(name, all), false), size);
  const measure = cursor.flags & LENGTH ? (all: Cursor<unknown>) => binomial(all.length(), size) : undefined;
  return wrap(
    name,
    new Deferred((cursor.flags & FORWARD) | LENGTH | (measure ? 0 : LIVE | JUDGED), cursor, begin, measure),
  );
}
