import type { Comparator } from "../../../types/callback.js";
import { Adaptor } from "../../core/adaptor.js";
import type { Cursor } from "../../core/cursor.js";
import { checkLength } from "../../core/errors.js";
import { BIDIRECTIONAL, FORWARD, INFINITE, LENGTH } from "../../core/flags.js";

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

  constructor(left: Cursor<T>, right: Cursor<T>, compare: Comparator<T>, keeps: number) {
    const shared = left.flags & right.flags & (FORWARD | INFINITE | (keeps === MERGE ? BIDIRECTIONAL | LENGTH : 0));
    const kept = (keeps & LEFT ? left.flags : 0) | (keeps & RIGHT ? right.flags : 0);
    super(shared | (kept & INFINITE), left, [right]);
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

  override empty(): boolean {
    return this.keeps === MERGE ? this.source.empty() && this.other.empty() : !this.seek();
  }
  override emptyFromBack(): boolean {
    return this.other.emptyFromBack() && this.source.emptyFromBack();
  }
  override front(): T {
    return (this.seek() === RIGHT ? this.other : this.source).front();
  }
  override popFront(): void {
    this.pop(this.seek());
    this.first = this.last = 0;
  }
  override back(): T {
    return this.atBack().back();
  }
  override popBack(): void {
    this.atBack().popBack();
    this.first = this.last = 0;
  }
  override length(): number {
    return checkLength("merge", this.source.length() + this.other.length());
  }
  override save(): this {
    const copy = super.save();
    copy.other = this.other.save();
    return copy;
  }
  override inputs(): readonly Cursor<unknown>[] {
    return [this.source, this.other];
  }
}
