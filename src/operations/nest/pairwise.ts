import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
import { ALL, ASSIGNABLE, COMPUTED, STEPPED } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import type { Memo } from "../../core/memo.js";
import { isView, type Mapping, view, type View } from "../../core/view.js";
import { checkNoCallback } from "../../shared/arguments/surplus.js";
import { Neighbours } from "../../shared/cursors/neighbours.js";
import { open } from "../../sources/open.js";
import { Sliding } from "./windows.js";

/** Windows of two, which are quicker to make without a loop. */
export class Pairs<T> extends Sliding<T> {
  override front(): T[] {
    return unsafeCast([this.peek(0), this.peek(1)]);
  }
  override back(): T[] {
    return unsafeCast([this.peek(1, true), this.peek(0, true)]);
  }
}

export class PairMapping<T> implements Mapping<[T, T]> {
  readonly source: View<T>;
  private readonly neighbours: Neighbours<T> | undefined;

  constructor(source: View<T>) {
    this.source = source;
    this.neighbours = source.flags & COMPUTED ? new Neighbours(source) : undefined;
  }

  get(index: number, memo?: Memo): [T, T] {
    const { source, neighbours } = this;
    return neighbours
      ? unsafeCast(neighbours.read(index, index, 2, memo))
      : [source.at(index, memo), source.at(index + 1, memo)];
  }
}

function pairsOf<T>(source: View<T>): View<[T, T]> {
  const capabilities = (source.flags & ALL & ~ASSIGNABLE) | (source.flags & COMPUTED && STEPPED);
  return view(capabilities, Math.max(0, source.count - 1), new PairMapping(source), source);
}

/**
 * `[previous, next]` for each two neighbours, so one fewer than there are elements. Each read makes a new tuple, and
 * a pass reads each element once.
 *
 * @example
 * toArray(pairwise([1, 4, 9])); // => [[1, 4], [4, 9]]
 * toArray(map(pairwise([1, 4, 9]), ([a, b]) => b - a)); // => [3, 5]
 *
 * @needs Any source.
 * @keeps Every capability but `assignable`.
 * @cost O(1) to build and for each pair.
 */
export function pairwise<S extends Source, Called = true>(
  source: S,
): Range<
  [previous: ElementType<S>, next: ElementType<S>],
  After<"pairwise", CapabilitiesOf<S>>,
  Notes<"pairwise", S, Called>
> {
  checkNoCallback("pairwise", arguments);
  const cursor = open("pairwise", source);
  return wrap("pairwise", isView(cursor) ? pairsOf(cursor) : new Pairs(cursor.flags & ALL & ~ASSIGNABLE, cursor, 2));
}
