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
  /** What has been popped from each end of the source but not consumed, outermost first. */
  private head: In[] = [];
  private tail: In[] = [];

  /** The element `offset` places in from an end. The farthest one seen stays in the source, for a lender's sake. */
  peek(offset: number, back = false): In | typeof END {
    const { source } = this;
    const near = back ? this.tail : this.head;
    while (offset >= near.length) {
      if (exhausted(source, back)) {
        const far = back ? this.head : this.tail;
        const index = far.length + near.length - 1 - offset;
        return index < 0 ? END : far[index];
      }
      const element = endOf(source, back);
      if (offset === near.length) return element;
      popEnd(source, back);
      near.push(element);
    }
    return near[offset];
  }

  /** Drops `count` elements that `peek` has shown. */
  consume(count: number, back = false): void {
    const near = back ? this.tail : this.head;
    while (count--) {
      if (near.length) near.shift();
      else if (exhausted(this.source, back)) (back ? this.head : this.tail).pop();
      else popEnd(this.source, back);
    }
  }

  /** How many elements are left, by walking a copy. */
  remaining(): number {
    return this.head.length + this.source.save().skip(Infinity) + this.tail.length;
  }

  override save(): this {
    const copy = super.save();
    copy.head = [...this.head];
    copy.tail = [...this.tail];
    return copy;
  }
}
