import { Adaptor } from "../core/adaptor.js";
import type { Cursor } from "../core/cursor.js";

/** What `peek` gives past the last element. It is no element, as `undefined` could be. */
export const END: unique symbol = /* @__PURE__ */ Symbol();

export function exhausted(cursor: Cursor<unknown>, back: boolean): boolean {
  return back ? cursor.emptyFromBack() : cursor.empty();
}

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
  /** Whether the element last read, which is still in the source for a lender's sake, is at its back. */
  private unpopped: boolean | undefined = undefined;
  /** Asking the source anything twice would double the work at each level of a pipeline. */
  private drained = false;

  private settle(): Cursor<In> {
    if (this.unpopped !== undefined) popEnd(this.source, this.unpopped);
    this.unpopped = undefined;
    return this.source;
  }

  /** The element `offset` places in from an end. */
  peek(offset: number, back = false): In | typeof END {
    const near = back ? this.tail : this.head;
    while (offset >= near.length) {
      if ((this.drained ||= exhausted(this.settle(), back))) {
        const far = back ? this.head : this.tail;
        const index = far.length + near.length - 1 - offset;
        return index < 0 ? END : far[index];
      }
      near.push(endOf(this.source, back));
      this.unpopped = back;
    }
    return near[offset];
  }

  /** Drops `count` elements that `peek` has shown. */
  consume(count: number, back = false): void {
    const near = back ? this.tail : this.head;
    while (count--) {
      if (near.length) near.shift();
      else (back ? this.head : this.tail).pop();
    }
    if (!near.length) this.settle();
  }

  /** How many elements are left, by walking a copy. */
  remaining(): number {
    return this.head.length + this.settle().save().skip(Infinity) + this.tail.length;
  }

  override save(): this {
    const copy = super.save();
    copy.head = [...this.head];
    copy.tail = [...this.tail];
    return copy;
  }
}
