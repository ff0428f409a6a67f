import { Adaptor } from "../../core/adaptor.js";
import type { Cursor, Lineage } from "../../core/cursor.js";
import { checkLength } from "../../core/errors.js";

export class Interspersed<T> extends Adaptor<T> {
  private readonly separator: T;
  /** Whether an end has popped an element, but not the separator beside it. There is one only if more is left. */
  private frontGap = false;
  private backGap = false;

  constructor(capabilities: number, source: Cursor<T>, separator: T, others?: readonly Lineage[]) {
    super(capabilities, source, others);
    this.separator = separator;
  }

  override empty(): boolean {
    return !(this.frontGap && this.backGap) && this.source.empty();
  }

  override emptyFromBack(): boolean {
    return !(this.frontGap && this.backGap) && this.source.emptyFromBack();
  }

  override front(): T {
    return this.frontGap ? this.separator : this.source.front();
  }

  override popFront(): void {
    if (!this.frontGap) this.source.popFront();
    this.frontGap = !this.frontGap;
  }

  override back(): T {
    return this.backGap ? this.separator : this.source.back();
  }

  override popBack(): void {
    if (!this.backGap) this.source.popBack();
    this.backGap = !this.backGap;
  }

  override length(): number {
    return lengthWithGaps(this.source.length(), Number(this.frontGap) + Number(this.backGap));
  }
}

export function lengthWithGaps(count: number, atEnds = 0): number {
  return checkLength("intersperse", Math.max(0, 2 * count - 1 + atEnds));
}
