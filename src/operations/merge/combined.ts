import type { Comparator } from "../../../types/callback.js";
import { Adaptor } from "../../core/adaptor.js";
import type { Cursor } from "../../core/cursor.js";
import { checkLength } from "../../core/errors.js";
import { BIDIRECTIONAL, FORWARD, INFINITE, LENGTH } from "../../core/flags.js";
import { textOfAll } from "../../core/text.js";
import { isView } from "../../core/view.js";
import { JUDGED } from "../../shared/cursors/judged.js";
import { bisect } from "../../shared/sorted/bisect.js";

// Where the next element is. A set operation is the places whose elements it keeps.

export const LEFT = 1;
export const RIGHT = 2;
/** The two fronts are equal, and are popped as a pair. */
export const BOTH = 4;
/** A merge pairs nothing: of two equal elements, the left one comes first. */
export const MERGE = 7;

/** Walks two sorted cursors side by side. */
export class Combined<T> extends Adaptor<T> {
  private other: Cursor<T>;
  private readonly compare: Comparator<T>;
  private readonly keeps: number;
  /** Where the front and the back are, or 0 until they are looked for. */
  private first = 0;
  private last = 0;
  /** Whether it is empty, once that is known. Otherwise each element would poll all the inputs that have ended. */
  private ended: boolean | undefined = undefined;

  constructor(left: Cursor<T>, right: Cursor<T>, compare: Comparator<T>, keeps: number) {
    const shared = left.flags & right.flags & (FORWARD | INFINITE | (keeps === MERGE ? BIDIRECTIONAL | LENGTH : 0));
    const kept = (keeps & LEFT ? left.flags : 0) | (keeps & RIGHT ? right.flags : 0);
    super(shared | (kept & INFINITE) | JUDGED, left, [right]);
    this.other = right;
    this.compare = compare;
    this.keeps = keeps;
  }

  private pop(place: number): void {
    if (place !== RIGHT) this.source.popFront();
    if (place !== LEFT) this.other.popFront();
  }

  /** Where the front is, or 0 if there is none. */
  private seek(): number {
    const { source, other, compare, keeps } = this;
    while (!this.first) {
      const noLeft = source.empty();
      if (noLeft && !(keeps & RIGHT)) break;
      const noRight = other.empty();
      if (noRight && (noLeft || !(keeps & LEFT))) break;
      const order = noLeft ? 1 : noRight ? -1 : compare(source.front(), other.front());
      const place = order > 0 ? RIGHT : order < 0 || keeps === MERGE ? LEFT : BOTH;
      if (keeps & place) this.first = place;
      else this.pop(place);
    }
    return this.first;
  }

  /** The cursor that holds the back of a merge. */
  private atBack(): Cursor<T> {
    const { source, other, compare } = this;
    this.last ||=
      other.emptyFromBack() || (!source.emptyFromBack() && compare(source.back(), other.back()) > 0) ? LEFT : RIGHT;
    return this.last === LEFT ? source : other;
  }

  /** Skips from either end of a merge of two views, by binary search. Of anything else it gives `undefined`. */
  private leap(count: number, back: boolean): number | undefined {
    const { source, other, compare } = this;
    if (!count || this.keeps !== MERGE || !isView(source) || !isView(other)) return undefined;
    // How many elements are before the new end, and how many of those are in `source`.
    const cut = back ? Math.max(0, this.length() - count) : Math.min(count, source.count + other.count);
    const precedes = (index: number): boolean => !(compare(source.at(index), other.at(cut - index - 1)) > 0);
    const left = bisect(Math.max(0, cut - other.count), Math.min(cut, source.count), precedes);
    this.forget();
    return back
      ? source.skipBack(source.count - left) + other.skipBack(other.count - (cut - left))
      : source.skip(left) + other.skip(cut - left);
  }

  private forget(): void {
    this.first = this.last = 0;
    this.ended = undefined;
  }

  override empty(): boolean {
    return (this.ended ??= this.keeps === MERGE ? this.source.empty() && this.other.empty() : !this.seek());
  }
  override emptyFromBack(): boolean {
    return (this.ended ??= this.other.emptyFromBack() && this.source.emptyFromBack());
  }
  override front(): T {
    return (this.seek() === RIGHT ? this.other : this.source).front();
  }
  override popFront(): void {
    this.pop(this.seek());
    this.forget();
  }
  override back(): T {
    return this.atBack().back();
  }
  override popBack(): void {
    this.atBack().popBack();
    this.forget();
  }

  override skip(count: number): number {
    return this.leap(count, false) ?? super.skip(count);
  }
  override skipBack(count: number): number {
    return this.leap(count, true) ?? super.skipBack(count);
  }
  override length(): number {
    return checkLength("merge", this.source.length() + this.other.length());
  }
  override save(): this {
    const copy = super.save();
    copy.other = this.other.save();
    return copy;
  }
  override isText(): number {
    return textOfAll(this.inputs());
  }

  override mayStopShort(): boolean {
    return !(this.keeps & RIGHT);
  }

  override inputs(): readonly Cursor<unknown>[] {
    return [this.source, this.other];
  }
}
