import { copyOf, UNSET } from "../../core/cast.js";
import { Cursor } from "../../core/cursor.js";
import { FORWARD, INFINITE, LENGTH, LENT, UNSURE } from "../../core/flags.js";

/** A place in the buffer. It gains `value` and `next` together, when its element is pulled. */
interface Link<T> {
  value: T;
  next: Link<T> | undefined;
}

/**
 * Makes any cursor forward. Copies share one chain of the elements pulled so far and point only ahead, so an
 * element is garbage once the last copy has passed it.
 */
export class Replay<T> extends Cursor<T> {
  /** Shared by all copies, and always at the end of the chain. */
  source: Cursor<T>;
  private link: Link<T>;
  /** How many elements the copies have pulled, and whether the last is still to be popped from the source. */
  private shared: { count: number; unpopped: boolean };
  protected position: number;

  /** Takes over `source`, which no one else may move. */
  constructor(source: Cursor<T>) {
    super(FORWARD | (source.flags & (LENGTH | INFINITE)), source);
    this.flags &= ~(UNSURE | LENT);
    this.source = source;
    this.link = { value: UNSET, next: undefined };
    this.shared = { count: 0, unpopped: false };
    this.position = 0;
  }

  /** The source, past every element that has been pulled. */
  private rest(): Cursor<T> {
    if (this.shared.unpopped) this.source.popFront();
    this.shared.unpopped = false;
    return this.source;
  }

  private pull(): Link<T> {
    const { link, shared } = this;
    if (link.next) return link.next;
    link.value = this.rest().front();
    shared.count++;
    // The pop waits, as it would end a group of `chunkBy(generator, f)` that is still to be read. But
    // `memoize(refRange(r)).front` has taken that element, so `r` must be past it at once.
    shared.unpopped = true;
    if (this.source.flags & LENT) this.rest();
    return (link.next = { value: UNSET, next: undefined });
  }

  empty(): boolean {
    return !this.link.next && this.rest().empty();
  }
  front(): T {
    this.pull();
    return this.link.value;
  }
  popFront(): void {
    this.link = this.pull();
    this.position++;
  }
  override length(): number {
    return this.source.length() - Number(this.shared.unpopped) + this.shared.count - this.position;
  }
  save(): this {
    return copyOf(this);
  }
  override isText(): number | undefined {
    return this.source.isText?.();
  }
  override inputs(): readonly Cursor<unknown>[] {
    return [this.source];
  }
  override demand(): void {
    // The buffer meets a demand for `forward` whatever is underneath, and offers nothing else to demand.
  }
}

/**
 * For a function that reads a forward source twice but also accepts a single pass. `joiner` and `flatMap`
 * report `forward` before they have seen their inner ranges, so such a cursor gets a buffer, which makes it
 * true. Call it on a cursor of your own when the work begins, so that an unused range holds no buffer.
 */
export function dependable<T>(cursor: Cursor<T>): Cursor<T> {
  return cursor.flags & UNSURE && cursor.flags & FORWARD ? new Replay(cursor) : cursor;
}

/** Whether the cursor certainly has all of `capabilities`: the test to make before choosing a fast path. */
export function surely(cursor: Cursor<unknown>, capabilities: number): boolean {
  return (cursor.flags & (capabilities | UNSURE)) === capabilities;
}
