import { copyOf, unsafeCast } from "./cast.js";
import { Cursor, type Lineage } from "./cursor.js";

/**
 * A cursor over one other cursor. Each member goes straight to the source until a subclass overrides it, so
 * one that changes the element type must override every reader that its capabilities offer.
 */
export class Adaptor<T, In = T> extends Cursor<T> {
  declare source: Cursor<In>;

  constructor(capabilities?: number, source?: Cursor<In>, others?: readonly Lineage[]) {
    super(capabilities, source, others);
    if (source) this.source = source;
  }

  empty(): boolean {
    return this.source.empty();
  }
  /** A subclass that overrides `empty` and keeps `bidirectional` must override this too. */
  override emptyFromBack(): boolean {
    return this.source.emptyFromBack();
  }
  front(): T {
    return unsafeCast(this.source.front());
  }
  popFront(): void {
    this.source.popFront();
  }
  override back(): T {
    return unsafeCast(this.source.back());
  }
  override popBack(): void {
    this.source.popBack();
  }
  override length(): number {
    return this.source.length();
  }
  override setFront(value: T): void {
    this.source.setFront(unsafeCast(value));
  }
  override setBack(value: T): void {
    this.source.setBack(unsafeCast(value));
  }

  /** Copies every field. A subclass that holds another cursor or a buffer must copy that too. */
  save(): this {
    const copy = copyOf(this);
    copy.source = this.source.save();
    return copy;
  }

  override inputs(): readonly Cursor<unknown>[] {
    return [this.source];
  }
}

/** An adaptor whose elements are all its source's own. */
export class Selection<T> extends Adaptor<T> {
  override isText(): number | undefined {
    return this.source.isText?.();
  }
}
