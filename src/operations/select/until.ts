import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Range } from "../../../types/range.js";
import type { Narrowed } from "../../../types/callback.js";
import type { DropWhileRule, UntilRule } from "../../../types/rules/reduce.js";
import type { Source } from "../../../types/source.js";
import { Selection } from "../../core/adaptor.js";
import { type Cursor, step } from "../../core/cursor.js";
import { Trimmed } from "../../core/deferred.js";
import { checkFunction } from "../../core/errors.js";
import { ASSIGNABLE, BIDIRECTIONAL, FORWARD, INFINITE } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { calling, type Sink } from "../../core/sink.js";
import { open } from "../../sources/open.js";

class Until<T> extends Selection<T> {
  private readonly stops: (element: T) => unknown;
  private readonly inclusive: boolean;
  /** Whether the source's front stops the range, once it has been tested. */
  private stopping: boolean | undefined;
  /** With `inclusive`, the element that was popped: it is tested only if another is wanted. */
  private popped: [T] | undefined;
  private over = false;

  constructor(source: Cursor<T>, stops: (element: T) => unknown, inclusive: boolean) {
    super(source.flags & (FORWARD | ASSIGNABLE), source);
    this.stops = stops;
    this.inclusive = inclusive;
    this.stopping = this.popped = undefined;
  }

  private atStop(): boolean {
    const { stops } = this;
    return (this.stopping ??= !!stops(this.source.front()));
  }

  override empty(): boolean {
    const { stops, popped } = this;
    if (popped) this.over = !!stops(popped[0]);
    this.popped = undefined;
    return this.over || this.source.empty() || (!this.inclusive && this.atStop());
  }
  override front(): T {
    if (this.popped) this.empty();
    return this.source.front();
  }
  override popFront(): void {
    if (this.popped) this.empty();
    this.popped = this.inclusive && this.stopping === undefined ? [this.source.front()] : undefined;
    this.over = !!this.stopping;
    this.source.popFront();
    this.stopping = undefined;
  }
  override setFront(value: T): void {
    // Where the range ends depends on the element that was there.
    this.atStop();
    this.source.setFront(value);
  }
  override loop(sink: Sink<T>): boolean {
    if (this.inclusive || this.stopping !== undefined) return step(this, sink);
    const { stops } = this;
    let stopped = false;
    this.source.loop(calling((element) => !!stops(element) || (stopped = sink.put(element) === true)));
    return stopped;
  }
}

/**
 * The elements before the first that passes `test`; with `{ inclusive: true }`, that one too.
 *
 * @example
 * toArray(until([1, 2, 7, 3], (x) => x > 5)); // => [1, 2]
 * toArray(until([1, 2, 7, 3], (x) => x > 5, { inclusive: true })); // => [1, 2, 7]
 *
 * @needs Any source.
 * @keeps `forward` and `assignable`.
 * @cost O(1) to build; one call of `test` for each element that is reached.
 */
export function until<S extends Source>(
  source: S,
  test: (element: ElementType<S>) => unknown,
  options?: { readonly inclusive?: boolean },
): Range<ElementType<S>, UntilRule<CapabilitiesOf<S>>> {
  checkFunction("until", test);
  return wrap("until", new Until(open("until", source), test, !!options?.inclusive));
}

/**
 * The elements before the first that fails `test`. A type guard narrows the element type.
 *
 * @example
 * toArray(takeWhile([1, 2, 7, 3], (x) => x < 5)); // => [1, 2]
 *
 * @needs Any source.
 * @keeps `forward` and `assignable`.
 * @cost O(1) to build; one call of `test` for each element that is reached.
 */
export function takeWhile<S extends Source, F extends (element: ElementType<S>) => unknown>(
  source: S,
  test: F,
): Range<Narrowed<ElementType<S>, F>, UntilRule<CapabilitiesOf<S>>> {
  checkFunction("takeWhile", test);
  return wrap("takeWhile", new Until(open("takeWhile", source), (element) => !test(element), false));
}

/**
 * The elements from the first that fails `test`.
 *
 * @example
 * toArray(dropWhile([1, 2, 7, 3], (x) => x < 5)); // => [7, 3]
 *
 * @needs Any source.
 * @keeps `forward`, `bidirectional`, `assignable` and `infinite`.
 * @cost O(1) to build; one call of `test` for each element dropped and one more, when the result is first read.
 */
export function dropWhile<S extends Source>(
  source: S,
  test: (element: ElementType<S>) => unknown,
): Range<ElementType<S>, DropWhileRule<CapabilitiesOf<S>>> {
  checkFunction("dropWhile", test);
  const cursor = open("dropWhile", source);
  return wrap(
    "dropWhile",
    new Trimmed(cursor.flags & (FORWARD | BIDIRECTIONAL | ASSIGNABLE | INFINITE), cursor, (rest) => {
      while (!rest.empty() && test(rest.front())) rest.popFront();
      return rest;
    }),
  );
}
