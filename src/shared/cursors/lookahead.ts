import { Adaptor } from "../../core/adaptor.js";
import { type Cursor, exhausted } from "../../core/cursor.js";
import { LENGTH } from "../../core/flags.js";

/** What `peek` gives past the last element. It is no element, as `undefined` could be. */
export const END: unique symbol = /* @__PURE__ */ Symbol();

export function endOf<T>(cursor: Cursor<T>, back: boolean): T {
  return back ? cursor.back() : cursor.front();
}

export function popEnd(cursor: Cursor<unknown>, back: boolean): void {
  if (back) cursor.popBack();
  else cursor.popFront();
}

/**
 * The base for an adaptor that must see a few elements at either end before it knows its own. It holds them,
 * where a saved copy would read them twice and would rule out a single pass.
 */
export class Lookahead<T, In> extends Adaptor<T, In> {
  /** What has been read from each end of the source but not consumed, outermost first. */
  private head: In[] = [];
  private tail: In[] = [];
  /** How many elements at the start of `head` were consumed. Shifting each off a long array would move all the rest. */
  private popped = 0;
  /**
   * Whether the element last read is at the source's back, for as long as it is not popped. That waits, so that
   * `pairwise(refRange(r)).empty` leaves the second element in `r`.
   */
  private unpopped: boolean | undefined = undefined;
  /** Asking the source anything twice would double the work at each level of a pipeline. */
  private ended = false;

  /** Whether all that it has to give is still in the source. */
  get untouched(): boolean {
    return !(this.head.length || this.tail.length);
  }

  private rest(): Cursor<In> {
    if (this.unpopped !== undefined) popEnd(this.source, this.unpopped);
    this.unpopped = undefined;
    return this.source;
  }

  /** The element `offset` places in from an end. */
  peek(offset: number, back = false): In | typeof END {
    const near = back ? this.tail : this.head;
    if (back) this.compact();
    else offset += this.popped;
    while (offset >= near.length) {
      if ((this.ended ||= exhausted(this.rest(), back))) {
        const far = back ? this.head : this.tail;
        const index = far.length + near.length - 1 - offset;
        return index < 0 ? END : far[index];
      }
      near.push(endOf(this.source, back));
      this.unpopped = back;
    }
    return near[offset];
  }

  override popFront(): void {
    this.peek(0);
    this.consume(1);
  }

  override popBack(): void {
    this.peek(0, true);
    this.consume(1, true);
  }

  /** Drops `count` elements that `peek` has shown. */
  consume(count: number, back = false): void {
    const near = back ? this.tail : this.head;
    const own = Math.min(count, near.length - (back ? 0 : this.popped));
    (back ? this.head : this.tail).length -= count - own;
    if (back) near.splice(0, own);
    else if ((this.popped += own) * 2 >= near.length) this.compact();
    if (!near.length) this.rest();
  }

  private compact(): void {
    if (this.popped) this.head.splice(0, this.popped);
    this.popped = 0;
  }

  /** How many elements are left. Without a length, it walks a copy. */
  remaining(): number {
    const { source, unpopped } = this;
    const unread =
      source.flags & LENGTH ? source.length() - Number(unpopped !== undefined) : this.rest().save().skip(Infinity);
    return this.head.length - this.popped + unread + this.tail.length;
  }

  override save(): this {
    const copy = super.save();
    copy.head = [...this.head];
    copy.tail = [...this.tail];
    return copy;
  }
}

export function setEnd<T>(cursor: Cursor<T>, back: boolean, value: T): void {
  if (back) cursor.setBack(value);
  else cursor.setFront(value);
}
