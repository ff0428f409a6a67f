import { copyOf } from "../../core/cast.js";
import { Cursor, demanding } from "../../core/cursor.js";
import { checkCapabilities } from "../../core/errors.js";
import { ARRAY, ASSIGNABLE, FORWARD, INFINITE, LENGTH, MEMOIZED, READONLY_ARRAY } from "../../core/flags.js";
import type { Memo } from "../../core/memo.js";
import { type Mapping, View } from "../../core/view.js";
import { arrayView } from "../../sources/array.js";
import { asText } from "../text/units.js";
import { frontOf } from "./parts.js";
import { surely } from "./replay.js";

/** Whether a copy of the cursor can write an element after the cursor has moved on. */
export function isWritable({ flags }: Cursor<unknown>): boolean {
  return !(~flags & (FORWARD | ASSIGNABLE));
}

/** A cursor that stays at the front of `cursor`, once that has been read, so that the element can be written later. */
export function placeOf<T>(cursor: Cursor<T>): Cursor<T> {
  return cursor.frontPlace?.() ?? cursor.save();
}

/**
 * Elements that were taken out of a source, for a part of it to hold. A chunk of `filter(a, unseen)` that read `a`
 * again would find that it had seen them all.
 */
export class Tape<T> implements Mapping<T> {
  /** A cursor of the tape's own, just past `values`. */
  readonly source: Cursor<T>;
  readonly values: T[];
  /** Where each value is, if the source can be written. */
  private readonly places: Cursor<T>[];

  constructor(source: Cursor<T>, values: T[] = [], places: Cursor<T>[] = []) {
    this.source = source;
    this.values = values;
    this.places = places;
  }

  /** Reads on until it holds `count` elements, or the source ends. Returns how many it holds. */
  reach(count: number): number {
    const { source, values } = this;
    for (; values.length < count && !source.empty(); source.popFront()) {
      values.push(source.front());
      if (isWritable(source)) this.places.push(placeOf(source));
    }
    return values.length;
  }

  /** How many elements it holds and has still to read. */
  length(): number {
    return this.values.length + this.source.length();
  }

  /** A tape that starts `offset` elements later. It moves `source`, which is this one's or a copy of that. */
  from(offset: number, source = this.source): Tape<T> {
    source.skip(Math.max(0, offset - this.values.length));
    return new Tape(source, this.values.slice(offset), this.places.slice(offset));
  }

  /** Reading a place calls nothing, and shows what has been written there since. */
  get(index: number, memo?: Memo): T {
    const place = this.places[index];
    if (!place || !surely(place, FORWARD | ASSIGNABLE)) return this.values[index];
    return memo ? frontOf(place, memo) : place.front();
  }

  set(index: number, value: T): void {
    const place = demanding(this.places[index], FORWARD | ASSIGNABLE);
    checkCapabilities("joiner", place.flags, FORWARD | ASSIGNABLE, "an inner range");
    place.setFront(value);
    this.values[index] = place.front();
  }

  isText(): number | undefined {
    return this.source.isText?.();
  }

  /** The first `count` elements, or all if there are fewer, read at once. */
  view(name: string, count: number): View<T> {
    count = Math.min(count, this.reach(count));
    return isWritable(this.source)
      ? new View(this.places.every(isWritable) ? ARRAY : READONLY_ARRAY, 1, this, 0, 1, count)
      : asText(arrayView(name, this.values, false), () => this.isText()).part(0, count);
  }
}

/** Steps through a tape, which reads its source only as far as it must. It never closes that source. */
export class Playback<T> extends Cursor<T> {
  private readonly tape: Tape<T>;
  private index = 0;

  constructor(tape: Tape<T>) {
    super(tape.source.flags & (FORWARD | LENGTH | ASSIGNABLE | INFINITE | MEMOIZED));
    this.tape = tape;
  }

  empty(): boolean {
    return this.tape.reach(this.index) <= this.index && this.tape.source.empty();
  }
  front(): T {
    this.tape.reach(this.index + 1);
    return this.tape.get(this.index);
  }
  popFront(): void {
    this.index++;
  }
  override setFront(value: T): void {
    this.tape.reach(this.index + 1);
    this.tape.set(this.index, value);
  }
  override length(): number {
    return this.tape.length() - this.index;
  }
  override isText(): number | undefined {
    return this.tape.isText();
  }
  save(): this {
    return copyOf(this);
  }
}
