import type { NeverHad } from "../../../types/note-text.js";
import type { Range } from "../../../types/range.js";
import { Cursor } from "../../core/cursor.js";
import { checkFunction } from "../../core/errors.js";
import { INFINITE } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";

class Generate<T> extends Cursor<T> {
  private readonly fn: () => T;
  /** The front, boxed because `undefined` is a result like any other. */
  private held: [T] | undefined;

  constructor(fn: () => T) {
    super(INFINITE);
    this.fn = fn;
    this.held = undefined;
  }

  empty(): boolean {
    return false;
  }
  front(): T {
    const { fn } = this;
    return (this.held ??= [fn()])[0];
  }
  popFront(): void {
    // An element that is skipped is still made, or dropping from a counter would drop nothing.
    this.front();
    this.held = undefined;
  }
  save(): this {
    return this;
  }
}

/**
 * What `fn` returns, call after call, for ever. It is called once for each element that is read or skipped.
 *
 * @example
 * let n = 0;
 * toArray(take(generate(() => n++), 3)); // => [0, 1, 2]
 *
 * @needs A function.
 * @keeps It is `infinite`, and a single pass.
 * @cost One call of `fn` for each element.
 */
export function generate<T>(fn: () => T): Range<T, "infinite", NeverHad<"generate", "infinite">> {
  checkFunction("generate", fn);
  return wrap("generate", new Generate(fn));
}
