import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { Adaptor } from "../../core/adaptor.js";
import { type Cursor, step } from "../../core/cursor.js";
import { checkFunction, typeError } from "../../core/errors.js";
import { COMPUTED, FORWARD, INFINITE, LENGTH } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { calling, type Sink } from "../../core/sink.js";
import { open } from "../../sources/open.js";

class CumulativeFold<A, T> extends Adaptor<A, T> {
  private readonly fn: (total: A, element: T) => A;
  private total: A;
  /** Whether `total` includes the source's front. */
  private current = false;

  constructor(source: Cursor<T>, fn: (total: A, element: T) => A, seed: A) {
    super((source.flags & (FORWARD | LENGTH | INFINITE)) | COMPUTED, source);
    this.fn = fn;
    this.total = seed;
  }

  override front(): A {
    const { fn } = this;
    if (!this.current) this.total = fn(this.total, this.source.front());
    this.current = true;
    return this.total;
  }
  override popFront(): void {
    this.front();
    this.source.popFront();
    this.current = false;
  }
  override loop(sink: Sink<A>): boolean {
    const { fn } = this;
    let { total } = this;
    return this.current
      ? step(this, sink)
      : this.source.loop(calling((element) => sink.put((total = fn(total, element)))));
  }
}

/**
 * The running results of a `fold`: one for each element, so `seed` itself is not among them. Every pass starts
 * from the same `seed`, so `fn` must return a new total and leave the old one as it is.
 *
 * @example
 * toArray(cumulativeFold([1, 2, 3], (total, x) => total + x, 0)); // => [1, 3, 6]
 *
 * @needs Any source.
 * @keeps `forward`, `length` and `infinite`.
 * @cost O(1) to build; one call of `fn` for each element that is read or popped.
 */
export function cumulativeFold<S extends Source, A, Called = true>(
  source: S,
  fn: (total: A, element: ElementType<S>) => A,
  seed: A,
): Range<A, After<"cumulativeFold", CapabilitiesOf<S>>, Notes<"cumulativeFold", S, Called>> {
  checkFunction("cumulativeFold", fn);
  if (arguments.length < 3) throw typeError("cumulativeFold", "got no seed; pass one");
  return wrap("cumulativeFold", new CumulativeFold(open("cumulativeFold", source), fn, seed));
}
