import type { AfterAll } from "../../../types/after/after-all.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { IndexableSource, Source } from "../../../types/source.js";
import { Adaptor } from "../../core/adaptor.js";
import { unsafeCast } from "../../core/cast.js";
import { type Cursor, lineage } from "../../core/cursor.js";
import { checkCount } from "../../core/errors.js";
import { ALL, ASSIGNABLE, RANDOM_ACCESS } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { Memo } from "../../core/memo.js";
import { isView, type View } from "../../core/view.js";
import { checkNoMore } from "../../shared/arguments/surplus.js";
import { rearranged } from "../../shared/cursors/rearranged.js";
import { open } from "../../sources/open.js";

function checked(values: View<unknown>, index: number): number {
  checkCount("indexed", "the index", index, 0, values.count - 1);
  return index;
}

class Indexed<T> extends Adaptor<T, number> {
  private readonly values: View<T>;
  private first: Memo | undefined = undefined;
  private last: Memo | undefined = undefined;

  constructor(capabilities: number, values: View<T>, indices: Cursor<number>) {
    super(capabilities, indices, [values]);
    this.values = values;
  }

  private read(index: number, end: "first" | "last"): T {
    const known = this[end];
    const memo = known?.index === index ? known : (this[end] = new Memo(checked(this.values, index)));
    return this.values.at(index, memo.rewind());
  }

  override front(): T {
    return this.read(this.source.front(), "first");
  }

  override popFront(): void {
    this.source.popFront();
    this.first = undefined;
  }

  override back(): T {
    return this.read(this.source.back(), "last");
  }

  override popBack(): void {
    this.source.popBack();
    this.last = undefined;
  }

  override setFront(value: T): void {
    this.values.setAt(checked(this.values, this.source.front()), value);
  }

  override setBack(value: T): void {
    this.values.setAt(checked(this.values, this.source.back()), value);
  }

  override isText(): number | undefined {
    return this.values.isText();
  }
}

/**
 * The element of `source` at each of `indices`, which may skip, repeat and reorder. An index that is out of bounds is
 * a `RangeError` when its element is read.
 *
 * @example
 * toArray(indexed(["a", "b", "c"], [2, 0, 0])); // => ["c", "a", "a"]
 *
 * @needs `randomAccess`, and any source of numbers.
 * @keeps `assignable` from the source, and every other capability from the indices.
 * @cost O(1) to build and for each element.
 */
export function indexed<S extends IndexableSource, S2 extends Source<number>, Called = true>(
  source: S,
  indices: S2,
): Range<ElementType<S>, AfterAll<"indexed", [S, S2]>, Notes<"indexed", S, Called, AfterAll<"indexed", [S, S2]>>> {
  checkNoMore("indexed", arguments, 2);
  const values: View<unknown> = unsafeCast(open("indexed", source, RANDOM_ACCESS));
  const places: Cursor<number> = unsafeCast(open("indexed", indices));
  const capabilities = (places.flags & ALL & ~ASSIGNABLE) | (values.flags & ASSIGNABLE);
  return wrap(
    "indexed",
    isView(places)
      ? rearranged(
          capabilities,
          places.count,
          values,
          (i, memo) => checked(values, places.at(i, memo)),
          lineage([values, places]),
        )
      : new Indexed(capabilities, values, places),
  );
}
