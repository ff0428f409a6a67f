import type { AfterAll } from "../../../types/after/after-all.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { ForwardSource, Source } from "../../../types/source.js";
import { Adaptor } from "../../core/adaptor.js";
import { unsafeCast } from "../../core/cast.js";
import { type Cursor, demanding, lineage } from "../../core/cursor.js";
import { checkLength } from "../../core/errors.js";
import { common, FINITE, FORWARD, INFINITE, LENGTH, RANDOM_ACCESS, READONLY_ARRAY } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import type { Memo } from "../../core/memo.js";
import { view, type View } from "../../core/view.js";
import { suffix } from "../../shared/cursors/prefix.js";
import { dependable, Replay } from "../../shared/cursors/replay.js";
import { concatenate } from "../../shared/cursors/concatenation.js";
import { mapped } from "../../shared/cursors/mapped.js";
import { taken } from "../../shared/cursors/taken.js";
import { arrayView } from "../../sources/array.js";
import { open, openAll } from "../../sources/open.js";

const NAME = "cartesianProduct";

type Tuples = Cursor<unknown[]>;

/** One row of tuples for each element of the source. A row is empty only if all are, which ends the product. */
class Product<In> extends Adaptor<unknown[], In> {
  /** What each row reads. It is only ever copied. */
  private readonly other: Cursor<unknown>;
  private readonly makeRow: (element: In, index: number) => Tuples;
  private row: Tuples | undefined;
  private index = 0;
  private popped = 0;
  private needs = 0;

  constructor(source: Cursor<In>, other: Cursor<unknown>, makeRow: (element: In, index: number) => Tuples) {
    // Beside an infinite cursor, a finite one may turn out to be empty, unless its length says otherwise.
    const endless =
      source.flags & INFINITE && (other.flags & INFINITE || (other.flags & LENGTH && other.length())) && INFINITE;
    super((source.flags & FORWARD) | (source.flags & other.flags & LENGTH) | endless, source, [other]);
    this.other = other;
    this.makeRow = makeRow;
  }

  private current(): Tuples | undefined {
    if (this.popped && this.row?.empty()) {
      if (this.needs && !this.index) this.source.demand(this.needs);
      this.source.popFront();
      this.row = undefined;
      this.index++;
      this.popped = 0;
    }
    if (!this.row && !this.source.empty()) {
      this.row = demanding(this.makeRow(this.source.front(), this.index), this.needs).save();
    }
    return this.row;
  }

  override empty(): boolean {
    return this.current()?.empty() ?? true;
  }
  override front(): unknown[] {
    return [...(this.current()?.front() ?? [])];
  }
  override popFront(): void {
    this.current()?.popFront();
    this.popped++;
  }
  override length(): number {
    return checkLength(NAME, this.source.length() * this.other.length()) - this.popped;
  }
  override save(): this {
    const copy = super.save();
    copy.row = this.row?.save();
    return copy;
  }
  override inputs(): readonly Cursor<unknown>[] {
    return [this.source, this.other];
  }

  override demand(capabilities: number): void {
    // `other` is sure to be forward, and an empty one ends the product however long the source is. So the source
    // is told that it must end only once there has been a row.
    this.needs |= capabilities & FINITE;
    this.source.demand(capabilities & ~FINITE);
  }
}

/** Puts each of `heads` before each of `tails`. If `tails` may never end, it cannot be the inner loop. */
function product(heads: Cursor<unknown>, tails: Tuples, endlessTails: boolean): Tuples {
  const across = (head: unknown, some: Tuples): Tuples => mapped(some, (tail) => [head, ...tail]);
  if (!endlessTails) return new Product(heads, tails, (head) => across(head, tails));
  const kept = heads.flags & FORWARD ? dependable(heads.save()) : new Replay(heads);
  const down = (some: Cursor<unknown>, tail: unknown[]): Tuples => mapped(some, (head) => [head, ...tail]);
  return new Product(tails, kept, (tail, index) => {
    if (!(heads.flags & INFINITE)) return down(kept, tail);
    // Each row adds two sides to the square of pairs that have been given.
    const next = suffix(kept, index);
    return concatenate(NAME, [across(next.front(), taken(tails, index)), down(taken(kept, index + 1), tail)]);
  });
}

/** Reads an index as a number whose digits are indexes into the views. */
function indexedProduct(views: readonly View<unknown>[]): Tuples {
  const count = views.some((part) => !part.count) ? 0 : views.reduce((total, part) => total * part.count, 1);
  const get = (index: number, memo?: Memo): unknown[] => {
    let size = count;
    return views.map((part) => {
      size /= part.count;
      const rest = index % size;
      const digit = (index - rest) / size;
      index = rest;
      return part.at(digit, memo);
    });
  };
  return view(READONLY_ARRAY, checkLength(NAME, count), { get }, lineage(views));
}

/**
 * Every way to pick one element from each source, as fresh tuples. The last source changes fastest. Infinite sources
 * are walked so that every tuple is reached: one changes slowest, and several grow as a square. A first source that
 * is a single pass is buffered if a later one is infinite.
 *
 * @example
 * toArray(cartesianProduct([1, 2], "ab")); // => [[1, "a"], [1, "b"], [2, "a"], [2, "b"]]
 * cartesianProduct([1, 2], [3, 4], [5, 6]).opIndex(5); // => [2, 3, 6]
 *
 * @needs Any first source; `forward` of the others, which it reads again and again.
 * @keeps `forward`, `length` and `infinite` if all the sources have them. If all are finite and have `randomAccess`, it has that, `bidirectional` and `slicing`.
 * @cost O(k) reads for each tuple, with k sources.
 */
export function cartesianProduct<S extends Source, S2 extends ForwardSource[], Called = true>(
  source: S,
  ...others: S2
): Range<
  [ElementType<S>, ...{ [K in keyof S2]: ElementType<S2[K]> }],
  AfterAll<"cartesianProduct", [S, ...S2]>,
  Notes<"cartesianProduct", S, Called, AfterAll<"cartesianProduct", [S, ...S2]>>
> {
  const later = openAll(NAME, others, FORWARD);
  const cursors: Cursor<unknown>[] = [open(NAME, source), ...later];
  if (!(~common(cursors) & (RANDOM_ACCESS | LENGTH))) return wrap(NAME, indexedProduct(unsafeCast(cursors)));
  let tuples: Tuples = arrayView(NAME, [[]], false);
  let endless = false;
  for (const cursor of cursors.reverse()) {
    tuples = product(cursor, tuples, endless);
    endless ||= !!(cursor.flags & INFINITE);
  }
  return wrap(NAME, tuples);
}
