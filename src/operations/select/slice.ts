import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { SliceName } from "../../../types/rules/select.js";
import type { Source } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
import { closing, type Cursor, refusing } from "../../core/cursor.js";
import { rangeError } from "../../core/errors.js";
import { ALL, BIDIRECTIONAL, FINITE, FORWARD, INFINITE, LENGTH, READONLY_ARRAY, UNSURE } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { isView, view } from "../../core/view.js";
import { boundOf, within } from "../../shared/arguments/as-arrays-do.js";
import { checkNoMore } from "../../shared/arguments/surplus.js";
import { Trimmed } from "../../shared/cursors/deferred.js";
import { END, Lookahead } from "../../shared/cursors/lookahead.js";
import { Bounded } from "../../shared/cursors/prefix.js";
import { taken } from "../../shared/cursors/taken.js";
import { asText } from "../../shared/text/units.js";
import { open } from "../../sources/open.js";

/** All but the last `count` elements of a source with no length. It holds that many, to see the end coming. */
class AllBut<T> extends Lookahead<T, T> {
  private count: number;

  constructor(source: Cursor<T>, count: number) {
    super(source.flags & (FORWARD | BIDIRECTIONAL), source);
    this.count = count;
  }

  private atBack(): T | typeof END {
    if (this.peek(this.count, true) === END) return END;
    this.consume(this.count, true);
    this.count = 0;
    return this.peek(0, true);
  }

  override empty(): boolean {
    return this.peek(this.count) === END;
  }

  override emptyFromBack(): boolean {
    return this.atBack() === END;
  }

  override front(): T {
    return unsafeCast(this.peek(0));
  }

  override back(): T {
    return unsafeCast(this.atBack());
  }

  override popBack(): void {
    this.atBack();
    this.consume(1, true);
  }

  override isText(): number | undefined {
    return this.source.isText?.();
  }
}

/** Up to `count` elements from `start` on. It moves `cursor`. */
function stretch<T>(cursor: Cursor<T>, start: number, count: number): Cursor<T> {
  if (count) cursor.skip(start);
  if (count === Infinity) return cursor;
  return cursor.flags & BIDIRECTIONAL ? new Bounded(cursor, count) : taken(cursor, count);
}

/** The slice that starts `-lo` elements before the end of a source with no length. It moves `cursor` to that end. */
function fromEnd<T>(cursor: Cursor<T>, lo: number, hi: number): Cursor<T> {
  const latest: T[] = [];
  let length = 0;
  if (cursor.flags & UNSURE) cursor.demand(FINITE);
  // The result does not lead back to the cursor, so nothing else is sure to close it.
  closing([cursor], () => {
    for (; !cursor.empty(); cursor.popFront()) latest[length++ % -lo] = cursor.front();
  });
  const [start, count] = within(length, lo, hi);
  return view(READONLY_ARRAY, count, { get: (index) => latest[(start + index) % -lo] });
}

function sliced<T>(cursor: Cursor<T>, lo: number, hi: number): Cursor<T> {
  const { flags } = cursor;
  if (isView(cursor)) return cursor.part(...within(cursor.count, lo, hi));
  if (!(flags & (LENGTH | INFINITE))) {
    const begin = (whole: Cursor<T>): Cursor<T> => {
      if (lo < 0) return asText(fromEnd(whole, lo, hi), () => whole.isText?.());
      return hi < 0 ? new AllBut(stretch(whole, lo, Infinity), -hi) : stretch(whole, ...within(Infinity, lo, hi));
    };
    const later = new Trimmed(flags & (FORWARD | BIDIRECTIONAL), cursor, begin);
    later.mayStopShort = () => lo >= 0 && hi >= 0 && hi < Infinity;
    return later;
  }
  const place = (whole: Cursor<T>): [number, number] => within(flags & INFINITE ? Infinity : whole.length(), lo, hi);
  const capabilities = hi < Infinity ? (flags & ALL & ~INFINITE) | LENGTH : flags & ALL;
  return new Trimmed(
    capabilities,
    cursor,
    (whole) => stretch(whole, ...place(whole)),
    (whole) => place(whole)[1],
  );
}

/**
 * The elements from `lo` up to but not including `hi`, with the bounds of an array's `slice`: a negative one counts
 * from the end, and one that is out of range stands for the nearer end. It is a lazy view, not a copy. On an infinite
 * range, a bound that is negative or `Infinity` is a `RangeError`.
 *
 * @example
 * toArray(slice([1, 2, 3, 4], 1, -1)); // => [2, 3]
 * text(slice("a😀b", -2)); // => "😀b"
 *
 * @needs Any source.
 * @keeps Every capability, but `assignable` only with `length` or `infinite`. With `hi`, an infinite source gives `length`.
 * @cost O(1) with `randomAccess` or `slicing`; otherwise O(lo), when the result is first read. Without `length`, a negative bound holds that many elements, and a negative `lo` reads the whole source.
 */
export function slice<S extends Source, End extends [hi?: number | undefined] = [], Called = true>(
  source: S,
  lo?: number,
  ...[hi]: End
): Range<
  ElementType<S>,
  After<SliceName<End>, CapabilitiesOf<S>>,
  Notes<"slice", S, Called, After<SliceName<End>, CapabilitiesOf<S>>>
> {
  const bounds = [boundOf(lo, 0), boundOf(hi, Infinity)];
  checkNoMore("slice", arguments, 3, "for a step, use stride");
  const cursor = open("slice", source);
  refusing([cursor], () => {
    const endless =
      cursor.flags & INFINITE ? [lo, hi].find((bound = 0) => bound <= -1 || bound === Infinity) : undefined;
    if (endless) throw rangeError("slice", `an infinite range has no end for the bound ${endless}`);
  });
  return wrap("slice", sliced(cursor, bounds[0], bounds[1]));
}
