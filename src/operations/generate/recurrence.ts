import type { NeverHad } from "../../../types/note-text.js";
import type { Range } from "../../../types/range.js";
import type { Terms } from "../../../types/rules/generate.js";
import { copyOf, unsafeCast } from "../../core/cast.js";
import { Cursor } from "../../core/cursor.js";
import { checkCount, checkFunction, describe, typeError } from "../../core/errors.js";
import { COMPUTED, FORWARD, INFINITE } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";

type Next<T> = (...terms: (T | number)[]) => T;

class Recurrence<T> extends Cursor<T> {
  private readonly next: Next<T>;
  /** The latest terms, which copies share, so it is never changed in place. */
  private terms: readonly T[];
  /** The indexes of the first of `terms` and of the front. */
  private oldest = 0;
  private position = 0;

  constructor(terms: readonly T[], next: Next<T>) {
    super(FORWARD | INFINITE | COMPUTED);
    this.terms = terms;
    this.next = next;
  }

  empty(): boolean {
    return false;
  }
  front(): T {
    const { next } = this;
    for (let n = this.oldest + this.terms.length; n <= this.position; n++, this.oldest++) {
      this.terms = [...this.terms.slice(1), next(...this.terms, n)];
    }
    return this.terms[this.position - this.oldest];
  }
  popFront(): void {
    this.position++;
  }
  save(): this {
    return copyOf(this);
  }
}

/**
 * The `initial` terms, then for ever `next` of the latest terms, oldest first, and the index `n` of the one being
 * made. It is given as many terms as `initial` has, which must be one or more. Each pass makes the terms afresh.
 *
 * @example
 * toArray(take(recurrence([1, 1], (a, b) => a + b), 6)); // => [1, 1, 2, 3, 5, 8]
 * toArray(take(recurrence([1], (a, n) => a * n), 5)); // => [1, 1, 2, 6, 24]
 *
 * @needs An array and a function.
 * @keeps It has `forward` and `infinite`.
 * @cost One call of `next` for each term up to the last one read.
 */
export function recurrence<Initial extends readonly [unknown, ...unknown[]] | readonly unknown[]>(
  initial: Initial,
  next: (...terms: Terms<Initial>) => Initial[number],
): Range<Initial[number], "forward" | "infinite", NeverHad<"recurrence", "forward" | "infinite">> {
  const name = "recurrence";
  if (!Array.isArray(initial)) throw typeError(name, `expected an array, got ${describe(initial)}`);
  checkCount(name, "the number of initial terms", initial.length, 1);
  checkFunction(name, next);
  return wrap(name, new Recurrence<unknown>(Array.from(initial), unsafeCast(next)));
}
