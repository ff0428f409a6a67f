import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
import type { Cursor } from "../../core/cursor.js";
import { checkCount, checkOptions, typeError } from "../../core/errors.js";
import { FORWARD, INFINITE, LENGTH } from "../../core/flags.js";
import { RangeHandle, wrap } from "../../core/handle.js";
import type { Sink } from "../../core/sink.js";
import { isView, type Mapping, type View } from "../../core/view.js";
import { checkNoMore } from "../../shared/arguments/surplus.js";
import { partsOf } from "../../shared/cursors/parts.js";
import { open } from "../../sources/open.js";
import { Stretches } from "./stretches.js";

/** Windows onto a stepping source. */
class Windows<T> extends Stretches<T> {
  private readonly name: string;
  private readonly size: number;
  private readonly stride: number;
  /** The fewest elements that make the front window, and each later one. */
  private least: number;
  private readonly laterLeast: number;
  private ended: boolean | undefined;

  constructor(name: string, source: Cursor<T>, size: number, stride: number, partial: boolean) {
    super(source.flags & (FORWARD | LENGTH | INFINITE), source);
    this.name = name;
    this.size = size;
    this.stride = stride;
    this.least = partial ? 1 : size;
    // A short window must have an element that the one before it lacked.
    this.laterLeast = Math.max(this.least, size - stride + 1);
    this.ended = undefined;
  }

  override empty(): boolean {
    const { least } = this;
    // The last element that is needed is only looked at, so `chunks(refRange(r), 3).empty` leaves it in `r`.
    return (this.ended ??=
      least > 1 && this.copies()
        ? this.source.save().skip(least) < least
        : this.rest().reach(least - 1) < least && this.source.empty());
  }
  override front(): unknown {
    return this.stretch(this.name, this.size);
  }
  override popFront(): void {
    this.owed += this.stride;
    this.least = this.laterLeast;
    this.ended = undefined;
  }
  override length(): number {
    const left = this.remaining();
    return left < this.least ? 0 : Math.max(0, Math.floor((left - this.laterLeast) / this.stride)) + 1;
  }
}

/** Windows onto a view. */
class WindowMapping<T> implements Mapping<unknown> {
  private readonly name: string;
  private readonly whole: View<T>;
  private readonly size: number;
  private readonly stride: number;

  constructor(name: string, whole: View<T>, size: number, stride: number) {
    this.name = name;
    this.whole = whole;
    this.size = size;
    this.stride = stride;
  }

  get(index: number): unknown {
    const start = index * this.stride;
    return new RangeHandle(this.name, this.whole.part(start, Math.min(this.size, this.whole.count - start)));
  }
  /** The same loop as a view's own, but here the engine can inline `get`. */
  scan(index: number, stride: number, count: number, sink: Sink<unknown>): boolean {
    for (; count > 0; count--, index += stride) if (sink.put(this.get(index))) return true;
    return false;
  }
}

function windows(name: string, source: unknown, size: number, stride: number, partial: boolean): Cursor<unknown> {
  checkCount(name, "the size", size, 1);
  checkCount(name, "the step", stride, 1);
  const cursor = open(name, source);
  const stepping = new Windows(name, cursor, size, stride, partial);
  if (!isView(cursor)) return stepping;
  return partsOf(cursor, stepping.length(), new WindowMapping(name, cursor, size, stride));
}

/**
 * The elements in chunks of `size`; the last may be shorter. Each chunk is a forward range of its own, which can be read
 * at any time. With `randomAccess` or `slicing` it is a view, whose elements are worked out when they are read. Otherwise
 * it holds its elements wherever reading them again would run a callback, or could not be done.
 *
 * @example
 * toArray(map(chunks([1, 2, 3, 4, 5], 2), toArray)); // => [[1, 2], [3, 4], [5]]
 *
 * @needs Any source.
 * @keeps `forward`, `length`, `randomAccess`, `slicing` and `infinite`; `bidirectional` with `randomAccess` or `slicing`.
 * @cost O(1) to build; for each chunk, O(1) with `randomAccess` or `slicing`, and otherwise O(size).
 */
export function chunks<S extends Source, Called = true>(
  source: S,
  size: number,
): Range<
  Range<ElementType<S>, After<"window", CapabilitiesOf<S>>>,
  After<"chunks", CapabilitiesOf<S>>,
  Notes<"chunks", S, Called>
> {
  const name = "chunks";
  checkNoMore(name, arguments, 2, "for a step or for full chunks only, use slide");
  return wrap(name, windows(name, source, size, size, true));
}

/**
 * Windows of `size` elements, each starting `step` after the one before. The last may be shorter, if it has an
 * element that no other window has; `{ partial: false }` leaves it out. The windows are like the chunks of `chunks`.
 *
 * @example
 * toArray(map(slide([1, 2, 3, 4], 3), toArray)); // => [[1, 2, 3], [2, 3, 4]]
 * toArray(map(slide([1, 2, 3, 4], 3, 2), toArray)); // => [[1, 2, 3], [3, 4]]
 * toArray(map(slide([1, 2, 3, 4], 3, 2, { partial: false }), toArray)); // => [[1, 2, 3]]
 *
 * @needs Any source. Where `step` is left out, the options may take its place.
 * @keeps `forward`, `length`, `randomAccess`, `slicing` and `infinite`; `bidirectional` with `randomAccess` or `slicing`.
 * @cost O(1) to build; for each window, O(1) with `randomAccess` or `slicing`, and otherwise O(size + step).
 */
export function slide<S extends Source, Called = true>(
  source: S,
  size: number,
  step: number | { readonly partial?: boolean | undefined } = 1,
  options?: { readonly partial?: boolean | undefined },
): Range<
  Range<ElementType<S>, After<"window", CapabilitiesOf<S>>>,
  After<"slide", CapabilitiesOf<S>>,
  Notes<"slide", S, Called>
> {
  if (typeof step === "object" && step && !Array.isArray(step) && options === undefined) [step, options] = [1, step];
  const { partial = true } = checkOptions("slide", options);
  if (options && "step" in options) throw typeError("slide", "the step is no option; pass it after the size");
  return wrap("slide", windows("slide", source, size, unsafeCast(step), partial));
}
