import { Adaptor, Selection } from "../../core/adaptor.js";
import { unsafeCast } from "../../core/cast.js";
import { Cursor } from "../../core/cursor.js";
import { typeError } from "../../core/errors.js";
import { FORWARD, INFINITE, LENT, OPAQUE, UNSURE } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { NESTED } from "../../core/text.js";
import { isView } from "../../core/view.js";
import { Buffered, dependable } from "./buffered.js";
import { detached } from "./parts.js";
import { taken } from "./taken.js";

/** The verdict on an element that belongs to the group. */
export const WITHIN = -1;

/** How a function cuts its source into groups. */
export interface Cutter<T> {
  readonly name: string;
  /** Judges the front of `scout.source`: `WITHIN`, or else how many elements lie between this group and the next. */
  cut(scout: Scout<T>): number;
  /** Whether `cut` saves the source to look further ahead. */
  readonly looksAhead?: boolean;
  /** Whether the elements are `[key, group]`. */
  readonly keyed?: boolean;
}

/**
 * Finds the end of one group, going no further than it is asked to. The outer range and every reader of the
 * group share it, so each element is judged once. For a single pass, it is itself the borrowed group.
 */
export class Scout<T> extends Cursor<T> {
  readonly source: Cursor<T>;
  private readonly cutter: Cutter<T>;
  /** The keys of the group's first element and of the last that was judged, if the cutter sets keys. */
  firstKey: [unknown] | undefined;
  key: [unknown] | undefined;
  /** How many elements it has passed. */
  count = 0;
  /** The verdict on the source's front, once there is one. */
  gap: number | undefined;
  expired = false;
  /** Whatever the cutter keeps from one element of a group to the next. */
  notes: unknown;

  /** An element that has a `key` already was judged when it ended the group before. */
  constructor(source: Cursor<T>, cutter: Cutter<T>, key: [unknown] | undefined) {
    super(LENT | (source.flags & OPAQUE));
    this.depth = source.depth;
    this.source = source;
    this.cutter = cutter;
    this.firstKey = this.key = key;
    this.gap = key && WITHIN;
  }

  /** Goes on until it has passed `count` elements, or the whole group. */
  reach(count: number): void {
    for (; this.count < count && !this.ended(); this.count++) {
      this.source.popFront();
      this.gap = undefined;
    }
  }

  ended(): boolean {
    this.gap ??= this.source.empty() ? 0 : this.cutter.cut(this);
    this.firstKey ??= this.key;
    return this.gap !== WITHIN;
  }

  empty(): boolean {
    if (this.expired) {
      throw typeError(
        this.cutter.name,
        "a group of a single pass was read after the outer range moved on; collect it first, or memoize the source",
      );
    }
    return this.ended();
  }
  front(): T {
    this.empty();
    return this.source.front();
  }
  popFront(): void {
    this.empty();
    this.reach(this.count + 1);
  }
  override isText(): number | undefined {
    return this.source.isText?.();
  }
  save(): this {
    return this;
  }
}

/**
 * A group of a forward source. While it keeps up with the scout it reads what the scout reads, so a plain pass
 * reads the source once. A reader that has fallen behind uses its own copy.
 */
class Group<T> extends Selection<T> {
  private readonly scout: Scout<T>;
  private index = 0;
  /** The index that `source` is at. */
  private reached = 0;

  constructor(source: Cursor<T>, scout: Scout<T>) {
    super(FORWARD, source);
    this.scout = scout;
  }

  private level(): boolean {
    this.scout.reach(this.index);
    return this.index >= this.scout.count;
  }

  override empty(): boolean {
    return this.level() && this.scout.ended();
  }
  override front(): T {
    if (this.level()) return this.scout.source.front();
    this.reached += this.source.skip(this.index - this.reached);
    return this.source.front();
  }
  override popFront(): void {
    this.index++;
  }
}

/** The groups of a source. `source` is at the start of the front group, unless it is a single pass. */
export class Groups<T> extends Adaptor<unknown, T> {
  private readonly cutter: Cutter<T>;
  private scout: Scout<T> | undefined;
  /** The group that was popped, while its end is still to be found. */
  private popped: Scout<T> | undefined;
  private key: [unknown] | undefined;
  /** After a separator there is always a field, if only an empty one. */
  private afterGap = false;

  constructor(source: Cursor<T>, cutter: Cutter<T>) {
    super(source.flags & (FORWARD | INFINITE), source.flags & FORWARD ? source : source.save());
    this.cutter = cutter;
    this.scout = this.popped = this.key = undefined;
  }

  private branch(cursor: Cursor<T>): Cursor<T> {
    return this.flags & FORWARD ? cursor.save() : cursor;
  }

  private rest(): Cursor<T> {
    const { popped } = this;
    if (popped) {
      popped.reach(Infinity);
      // A scout that has reached the end never moves its cursor again, so only a skip needs a copy.
      this.source = popped.gap ? this.branch(popped.source) : popped.source;
      this.afterGap = this.source.skip(popped.gap ?? 0) > 0;
      this.key = popped.key;
      this.popped = undefined;
    }
    return this.source;
  }

  private current(): Scout<T> {
    if (this.scout) return this.scout;
    const rest = this.rest();
    this.source = this.cutter.looksAhead && !(rest.flags & FORWARD) ? new Buffered(rest) : dependable(rest);
    return (this.scout = new Scout(this.branch(this.source), this.cutter, this.key));
  }

  private group(scout: Scout<T>): Cursor<T> {
    const { flags } = this;
    if (!(flags & FORWARD)) return scout;
    const start = detached(this.source);
    // A slice needs its length now. A buffered group must be filled now, before the outer range is closed.
    if (!(flags & UNSURE) && (flags & INFINITE || !isView(start))) return new Group(start, scout);
    scout.reach(Infinity);
    return taken(start, scout.count);
  }

  override empty(): boolean {
    if (this.scout) return false;
    const rest = this.rest();
    return !this.afterGap && rest.empty();
  }
  override front(): unknown {
    const scout = this.current();
    const group = wrap(this.cutter.name, this.group(scout));
    if (!this.cutter.keyed) return group;
    if (!scout.firstKey) scout.ended();
    return [scout.firstKey?.[0], group];
  }
  override popFront(): void {
    this.popped = this.current();
    this.popped.expired = true;
    this.scout = undefined;
  }
  override save(): this {
    // Groups borrow this very cursor's scout, so a single pass is never copied.
    return this.flags & FORWARD ? super.save() : this;
  }
  override isText(): number {
    return this.cutter.keyed ? 0 : (this.source.isText?.() ?? 0) << NESTED;
  }

  override close(): void {
    if (this.scout) this.scout.expired = true;
    super.close();
  }
}

/** Cuts between neighbours whose keys do not belong together. */
export function cutBetween<T, K>(
  keyOf: (element: T) => K,
  together: (previous: K, next: K) => unknown,
): (scout: Scout<T>) => number {
  return (scout) => {
    const key = keyOf(scout.source.front());
    const within = !scout.key || together(unsafeCast(scout.key[0]), key);
    scout.key = [key];
    return within ? WITHIN : 0;
  };
}
