import { copyOf } from "../../core/cast.js";
import { Cursor } from "../../core/cursor.js";
import { ALL, CLOSABLE, UNSURE } from "../../core/flags.js";
import { JUDGED } from "../cursors/judged.js";

/** A cursor for each element of a source, each of which stays at its element whatever is written. */
class Pinned<T> extends Cursor<T> {
  /** One more than there are elements: the last is empty. */
  private readonly places: Cursor<T>[] = [];
  private lo = 0;
  private hi: number;

  constructor(source: Cursor<T>) {
    super(source.flags & ALL, source);
    const cursor = source.save();
    for (; !cursor.empty(); cursor.popFront()) this.places.push(cursor.save());
    this.hi = this.places.push(cursor) - 1;
    this.flags &= ~(JUDGED | UNSURE | CLOSABLE);
  }

  empty(): boolean {
    return this.lo === this.hi;
  }

  front(): T {
    return this.places[this.lo].front();
  }

  popFront(): void {
    this.lo++;
  }

  override back(): T {
    return this.places[this.hi - 1].front();
  }

  override popBack(): void {
    this.hi--;
  }

  override length(): number {
    return this.hi - this.lo;
  }

  override setFront(value: T): void {
    this.places[this.lo].setFront(value);
  }

  override setBack(value: T): void {
    this.places[this.hi - 1].setFront(value);
  }

  save(): this {
    return copyOf(this);
  }

  override prefixOf(): [Cursor<T>, number] {
    return [this.places[this.lo], this.hi - this.lo];
  }
}

/**
 * A copy of a finite forward cursor whose elements are about to move. `filter`, `dropWhile` and the like find their
 * elements by value, as an inner range may, so all of those are found first.
 */
export function pinned<T>(cursor: Cursor<T>): Cursor<T> {
  return cursor.flags & (JUDGED | UNSURE) ? new Pinned(cursor) : cursor.save();
}
