import { Adaptor } from "../../core/adaptor.js";
import { copyOf } from "../../core/cast.js";
import { checkRoom } from "../../core/collect.js";
import { FORWARD, INFINITE, LENGTH } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { NESTED } from "../../core/text.js";
import { surely } from "../../shared/cursors/replay.js";
import { repeatsCalls } from "../../shared/cursors/judged.js";
import { detached } from "../../shared/cursors/parts.js";
import { taken } from "../../shared/cursors/taken.js";
import { Playback, Tape } from "../../shared/cursors/tape.js";

/**
 * The base for chunks and windows of a stepping source. A stretch reads a copy of the source where that calls nothing.
 * Otherwise it reads a tape, which is filled before the source moves on.
 */
export class Stretches<T> extends Adaptor<unknown, T> {
  /** It starts `owed` elements before the front stretch, and reads `source`. */
  private tape = new Tape(this.source);
  protected owed = 0;
  /** The stretch that was handed out of `tape`, and whether a copy of this range reads that tape too. */
  private lent: { readonly size: number; shared?: true } | undefined = undefined;

  /** The tape that starts with the front stretch. */
  protected rest(): Tape<T> {
    const { tape, lent, owed } = this;
    if (!owed) return tape;
    tape.reach(lent?.size ?? 0);
    if (lent?.shared) this.source = this.source.save();
    this.lent = undefined;
    this.owed = 0;
    return (this.tape = tape.from(owed, this.source));
  }

  /** Whether the front stretch can be read from a copy of the source. */
  protected copies(): boolean {
    return surely(this, FORWARD) && !this.rest().values.length && !repeatsCalls(this.source);
  }

  /** How many elements there are from the start of the front stretch on. */
  protected remaining(): number {
    return this.tape.length() - this.owed;
  }

  protected stretch(name: string, size: number): unknown {
    if (this.copies()) return wrap(name, taken(detached(this.source), size));
    const tape = this.rest();
    const { flags } = this.source;
    if (!surely(this, FORWARD)) {
      // The source may be closed before the stretch is read.
      checkRoom(name, flags & INFINITE ? size : flags & LENGTH ? Math.min(size, tape.length()) : 0);
      return wrap(name, tape.view(name, size));
    }
    this.lent ??= { size };
    return wrap(name, taken(new Playback(tape), size));
  }

  override isText(): number {
    return (this.source.isText?.() ?? 0) << NESTED;
  }

  override save(): this {
    const copy = copyOf(this);
    if (this.lent) this.lent.shared = true;
    else copy.tape = this.tape.from(0, (copy.source = this.source.save()));
    return copy;
  }
}
