import type { AfterAll } from "../../../types/after/after-all.js";
import type { ElementType, ElementTypes } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { closeAll, type Cursor } from "../../core/cursor.js";
import { checkCount } from "../../core/errors.js";
import { CLOSABLE, common, supported } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { checkNoMore } from "../../shared/arguments/surplus.js";
import { restricted, Restricted } from "../../shared/cursors/restricted.js";
import { openAll } from "../../sources/open.js";

/** The others are not among its `inputs`, as nothing is demanded of them: they are only closed. */
class Chosen<T> extends Restricted<T> {
  private readonly others: readonly Cursor<T>[];

  constructor(capabilities: number, source: Cursor<T>, others: readonly Cursor<T>[]) {
    super(capabilities, source, others);
    this.others = others;
  }

  override close(): void {
    closeAll([this.source, ...this.others]);
  }
}

function chosen<R>(name: string, index: number, sources: readonly unknown[]): R {
  const cursors = openAll(name, sources);
  const others = cursors.filter((cursor, i) => i !== index && cursor.flags & CLOSABLE);
  // Only what all have, so that a caller from JavaScript meets a missing capability whichever is picked.
  const capabilities = supported(common(cursors));
  const cursor = cursors[index];
  return wrap(name, others.length ? new Chosen(capabilities, cursor, others) : restricted(cursor, capabilities));
}

/**
 * The elements of `source` if `condition` holds, and otherwise those of `otherwise`, under one type. Both are
 * passed: the one that is not picked is never read, and is closed when the result is.
 *
 * @example
 * const rows = [1, 2, 3];
 * const newestFirst = true;
 * toArray(choose(newestFirst, retro(rows), rows)); // => [3, 2, 1]
 *
 * @needs Any two sources.
 * @keeps What both sources have; `assignable` only if their element types are the same.
 * @cost O(1) to build and for each element.
 */
export function choose<S extends Source, S2 extends Source, Called = true>(
  condition: boolean,
  source: S,
  otherwise: S2,
): Range<
  ElementType<S> | ElementType<S2>,
  AfterAll<"choose", [S, S2]>,
  Notes<"choose", S, Called, AfterAll<"choose", [S, S2]>>
> {
  checkNoMore("choose", arguments, 3);
  return chosen("choose", condition ? 0 : 1, [source, otherwise]);
}

/**
 * As `choose`, for the source at `index`. An index that is out of bounds is a `RangeError`.
 *
 * @example
 * toArray(chooseAmong(1, [1], [2, 3], [4])); // => [2, 3]
 *
 * @needs Any sources.
 * @keeps What all the sources have; `assignable` only if their element types are the same.
 * @cost O(k) to build, in the number of sources, and O(1) for each element.
 */
export function chooseAmong<S extends Source[], Called = true>(
  index: number,
  ...sources: S
): Range<
  ElementTypes<S>[number],
  AfterAll<"chooseAmong", S>,
  Notes<"chooseAmong", S[0], Called, AfterAll<"chooseAmong", S>>
> {
  checkCount("chooseAmong", "the index", index, 0, sources.length - 1);
  return chosen("chooseAmong", index, sources);
}
