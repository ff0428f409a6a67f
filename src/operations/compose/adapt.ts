import type { AfterAll } from "../../../types/after/after-all.js";
import type { Offered } from "../../../types/allows.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { InputRangeLike } from "../../../types/range-like.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { Adaptor } from "../../core/adaptor.js";
import { unsafeCast } from "../../core/cast.js";
import { closeAndThrow, type Cursor } from "../../core/cursor.js";
import { checkFunction, describe, typeError } from "../../core/errors.js";
import { ALL, CLOSABLE, COMPUTED, FORWARD, UNSURE } from "../../core/flags.js";
import { RangeHandle, wrap } from "../../core/handle.js";
import { ACCESS, DRIVE, PEEK } from "../../core/protocol.js";
import { isView } from "../../core/view.js";
import { open } from "../../sources/open.js";
import { isUserRange, userCursor, type UserRange } from "../../sources/user-range.js";

/** While the library copies a user's adaptor, this gathers the cursors that the copy will read. */
type Log = [copies?: Cursor<unknown>[]];

/** The range inside a user's adaptor. A copy that the library asks for makes no demand of an `UNSURE` source. */
class Inner<T> extends RangeHandle<T> {
  readonly #log: Log;

  constructor(cursor: Cursor<T>, log: Log) {
    super("adapt", cursor);
    this.#log = log;
    log[0]?.push(this[ACCESS](DRIVE, "adapt"));
  }

  override save(): RangeHandle<T> {
    // The constructor makes the copy. One here as well would double the work at each level of nesting.
    return this.#log[0] ? this.derive("adapt", this[ACCESS](PEEK, "adapt")) : super.save();
  }
  override derive(_: string, cursor: Cursor<T>): RangeHandle<T> {
    return new Inner(cursor, this.#log);
  }
}

/** Knows the cursors inside a user's adaptor, so that closing and demands reach them. */
class Adapted<T> extends Adaptor<T> {
  log: Log = [];
  inner: Cursor<unknown>[] = [];

  override save(): this {
    if (!(this.flags & FORWARD)) return this;
    const [copy, inner] = logging(this.log, () => super.save());
    copy.inner = inner;
    return copy;
  }
  override mayStopShort(): boolean {
    return true;
  }

  override inputs(): readonly Cursor<unknown>[] {
    return [this.source, ...this.inner];
  }
}

function logging<R>(log: Log, work: () => R): [R, Cursor<unknown>[]] {
  const copies = (log[0] = []);
  try {
    return [work(), copies];
  } finally {
    log.pop();
  }
}

/**
 * Makes an adaptor of a class of your own. `build` wraps a range over `source`. The result has each capability
 * that both the class's members and the source have, and members for the others are never used. A class that
 * keeps `infinite` or `assignable` declares it, and may have `length` as well.
 *
 * @example
 * const doubled = adapt([1, 2], (r) => ({
 *   get empty() { return r.empty; },
 *   get front() { return r.front * 2; },
 *   popFront() { r.popFront(); },
 * }));
 * toArray(doubled); // => [2, 4]
 *
 * @needs Any source.
 * @keeps What the class offers.
 * @cost One call of `build`, at once, and one of `save()` if the result is `forward`.
 */
export function adapt<S extends Source, A extends InputRangeLike<unknown>, Called = true>(
  source: S,
  build: (range: Range<ElementType<S>, CapabilitiesOf<S>>) => A,
): Range<
  ElementType<A>,
  AfterAll<"adapt", [S], [Offered<A>]>,
  Notes<"adapt", S, Called, AfterAll<"adapt", [S], [Offered<A>]>>
> {
  checkFunction("adapt", build);
  const input = open("adapt", source);
  const log: Log = [];
  // With nothing to close or to demand there is nothing to track, and a plain range is cheaper to copy.
  const [range, first] = logging(log, () =>
    input.flags & (CLOSABLE | UNSURE) ? new Inner(input, log) : new RangeHandle("adapt", input),
  );
  let built: UserRange<unknown>;
  try {
    built = unsafeCast(build(unsafeCast(range)));
    if (!isUserRange(built)) throw typeError("adapt", `expected a range from the callback, got ${describe(built)}`);
  } catch (error) {
    closeAndThrow(first, error);
  }
  const [user, copies] = logging(log, () => userCursor("adapt", built, input.flags));
  if (isView(user)) {
    user.depth = input.depth + 1;
    return wrap("adapt", user);
  }
  const cursor = new Adapted((user.flags & ALL) | COMPUTED, user, [input]);
  cursor.log = log;
  cursor.inner = [...first, ...copies];
  return wrap("adapt", cursor);
}
