import { Cursor } from "../core/cursor.js";
import { BIDIRECTIONAL, FORWARD } from "../core/flags.js";
import { CODE_POINTS } from "../core/text.js";

/** The code points of `text` between two offsets. A lone surrogate is an element, as in `for...of`. */
export class StringCursor extends Cursor<string> {
  readonly text: string;
  lo: number;
  hi: number;

  constructor(text: string, lo = 0, hi = text.length) {
    super(FORWARD | BIDIRECTIONAL);
    this.text = text;
    this.lo = lo;
    this.hi = hi;
  }

  /** 2 if a surrogate pair starts at `offset`, otherwise 1. */
  private width(offset: number): number {
    return (this.text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  }

  empty(): boolean {
    return this.lo >= this.hi;
  }
  front(): string {
    return this.text.slice(this.lo, this.lo + this.width(this.lo));
  }
  popFront(): void {
    this.lo += this.width(this.lo);
  }
  override back(): string {
    return this.text.slice(this.hi - this.width(this.hi - 2), this.hi);
  }
  override popBack(): void {
    this.hi -= this.width(this.hi - 2);
  }
  override isText(): number {
    return CODE_POINTS;
  }
  save(): StringCursor {
    return new StringCursor(this.text, this.lo, this.hi);
  }
}
