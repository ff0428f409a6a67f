import { Selection } from "../../core/adaptor.js";
import type { Cursor } from "../../core/cursor.js";
import { typeError } from "../../core/errors.js";
import { ALL } from "../../core/flags.js";

/**
 * A single pass inside a range that reports `forward`. Copies of that range can only share it, so once one of them has
 * moved or closed it, the others throw rather than go on without those elements.
 */
export class Unshared<T> extends Selection<T> {
  private readonly name: string;
  /** How often the copies have moved it in all, and how much of that this one knows of. */
  private readonly shared = { position: 0 };
  private position = 0;
  private ended = false;

  constructor(name: string, source: Cursor<T>) {
    super(source.flags & ALL, source);
    this.name = name;
  }

  private atFront(): Cursor<T> {
    if (this.position === this.shared.position) return this.source;
    throw typeError(this.name, "an inner range is a single pass, and was already used; keep its elements with memoize");
  }

  override empty(): boolean {
    return (this.ended = this.atFront().empty());
  }
  override front(): T {
    return this.atFront().front();
  }
  override popFront(): void {
    this.atFront().popFront();
    this.position = ++this.shared.position;
  }
  override close(): void {
    if (!this.ended && this.position === this.shared.position) this.position = ++this.shared.position;
    super.close();
  }
}
