import { Adaptor, Selection } from "../../core/adaptor.js";
import { unsafeCast } from "../../core/cast.js";
import { Cursor } from "../../core/cursor.js";
import { typeError } from "../../core/errors.js";
import { ASSIGNABLE, FORWARD, INFINITE, LENT, MEMOIZED, OPAQUE, UNSURE } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { NESTED } from "../../core/text.js";
import { isView } from "../../core/view.js";
import { arrayView } from "../../sources/array.js";
import { asText } from "../text/units.js";
import { dependable, Replay } from "./replay.js";
import { JUDGED, repeatsCalls } from "./judged.js";
import { detached } from "./parts.js";
import { taken } from "./taken.js";

/** What `cut` gives for an element that belongs to the group. */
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
  /** What `cut` gave for the source's front, once it has been asked. */
  gap: number | undefined;
  expired = false;
  /** Whatever the cutter keeps from one element of a group to the next. */
  notes: unknown;
  /** What a group that was handed out reads: a copy of the source at its start, or a view of `held`. */
  start: Cursor<T> | undefined;
  /** The elements that it has passed, where reading them again would run a callback. */
  held: T[] | undefined;
  /** Whether several copies of the outer range go on from `source`. */
  shared = false;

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
      this.held?.push(this.source.front());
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
 * reads the source once. A reader that has fallen behind goes on from the scout's `start`.
 */
class Group<T> extends Selection<T> {
  private readonly scout: Scout<T>;
  private index = 0;
  /** The index that `source` is at. */
  private reached = 0;

  constructor(source: Cursor<T>, scout: Scout<T>) {
    super(FORWARD | (scout.source.flags & MEMOIZED), source);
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

/** The groups of a source. The scout of the front group moves `source`. */
export class Groups<T> extends Adaptor<unknown, T> {
  private readonly cutter: Cutter<T>;
  private scout: Scout<T> | undefined;
  /** The group that was popped, while its end is still to be found. */
  private popped: Scout<T> | undefined;
  private key: [unknown] | undefined;
  /** After a separator there is always a field, if only an empty one. */
  private afterGap = false;
  /** Whether a group is measured when it is handed out: a slice needs its length, and an `UNSURE` source may be closed soon. */
  private readonly sized: boolean;

  constructor(source: Cursor<T>, cutter: Cutter<T>) {
    const { flags } = source;
    super((flags & (FORWARD | INFINITE)) | JUDGED, flags & FORWARD ? source : source.save());
    this.cutter = cutter;
    this.sized = !!(flags & UNSURE) || (isView(source) && !(flags & INFINITE));
    this.scout = this.popped = this.key = undefined;
  }

  private rest(): Cursor<T> {
    const { popped } = this;
    if (popped) {
      popped.reach(Infinity);
      this.source = popped.shared ? popped.source.save() : popped.source;
      this.afterGap = this.source.skip(popped.gap ?? 0) > 0;
      this.key = popped.key;
      this.popped = undefined;
    }
    return this.source;
  }

  /** The scout of the front group. One that is made for a pop keeps nothing, as no one can ask for its group. */
  private current(wanted: boolean): Scout<T> {
    if (this.scout) return this.scout;
    const { flags, cutter } = this;
    const rest = this.rest();
    // A slice that can be written stays a view of the source.
    const holds =
      flags & UNSURE || (!(isView(rest) && rest.flags & ASSIGNABLE) && flags & FORWARD && repeatsCalls(rest));
    const buffers = cutter.looksAhead && (holds || !(flags & FORWARD)) && !(rest instanceof Replay);
    this.source = buffers ? new Replay(rest) : dependable<T>(rest);
    const scout = (this.scout = new Scout(this.source, cutter, this.key));
    if (wanted && flags & FORWARD) {
      scout.start = holds
        ? asText(arrayView(cutter.name, (scout.held = []), false), () => this.source.isText?.()).part(0, Infinity)
        : detached(rest);
    }
    return scout;
  }

  private group(scout: Scout<T>): Cursor<T> {
    const { start } = scout;
    if (!start) return scout;
    if (!this.sized) return new Group(start.save(), scout);
    scout.reach(Infinity);
    return taken(start, scout.count);
  }

  override empty(): boolean {
    if (this.scout) return false;
    const rest = this.rest();
    return !this.afterGap && rest.empty();
  }
  override front(): unknown {
    const scout = this.current(true);
    const group = wrap(this.cutter.name, this.group(scout));
    if (!this.cutter.keyed) return group;
    if (!scout.firstKey) scout.ended();
    return [scout.firstKey?.[0], group];
  }
  override popFront(): void {
    this.popped = this.current(false);
    this.popped.expired = true;
    this.scout = undefined;
  }
  override save(): this {
    // A group of `chunkBy(generator, f)` is this very cursor's scout, so a single pass is never copied.
    if (!(this.flags & FORWARD)) return this;
    const scout = this.scout ?? this.popped;
    if (scout) scout.shared = true;
    return super.save();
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
export function cutBetween<T, K = T>(
  together: (previous: K, next: K) => unknown,
  keyOf: (element: T) => K = (element) => unsafeCast(element),
): (scout: Scout<T>) => number {
  return (scout) => {
    const key = keyOf(scout.source.front());
    const within = !scout.key || together(unsafeCast(scout.key[0]), key);
    scout.key = [key];
    return within ? WITHIN : 0;
  };
}
