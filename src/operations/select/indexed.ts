import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Range } from "../../../types/range.js";
import type { IndexedRule } from "../../../types/rules/combine.js";
import type { IndexableSource, Source } from "../../../types/source.js";
import { Mapped } from "../transform/map.js";
import { unsafeCast } from "../../core/cast.js";
import { type Cursor, lineage } from "../../core/cursor.js";
import { checkCount } from "../../core/errors.js";
import { ALL, ASSIGNABLE, COMPUTED, RANDOM_ACCESS } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { isView, type View } from "../../core/view.js";
import { open } from "../../sources/open.js";
import { rearranged } from "../../shared/rearranged.js";

function checked(values: View<unknown>, index: number): number {
  checkCount("indexed", "the index", index, 0, values.count - 1);
  return index;
}

/** It keeps an end that it has read only if that was computed, since a stored one may be written meanwhile. */
class Indexed<T> extends Mapped<T, number> {
  private readonly values: View<T>;

  constructor(capabilities: number, values: View<T>, indices: Cursor<number>) {
    super(capabilities, indices, (index) => values.at(checked(values, index)));
    this.depth = Math.max(this.depth, values.depth + 1);
    this.values = values;
  }

  private write(index: number, value: T): void {
    this.first = this.last = undefined;
    this.values.setAt(checked(this.values, index), value);
  }

  override front(): T {
    return this.values.flags & COMPUTED ? super.front() : this.fn(this.source.front());
  }
  override back(): T {
    return this.values.flags & COMPUTED ? super.back() : this.fn(this.source.back());
  }
  override setFront(value: T): void {
    this.write(this.source.front(), value);
  }
  override setBack(value: T): void {
    this.write(this.source.back(), value);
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
export function indexed<S extends IndexableSource, S2 extends Source<number>>(
  source: S,
  indices: S2,
): Range<ElementType<S>, IndexedRule<CapabilitiesOf<S>, CapabilitiesOf<S2>>> {
  const values: View<unknown> = unsafeCast(open("indexed", source, RANDOM_ACCESS));
  const places: Cursor<number> = unsafeCast(open("indexed", indices));
  const capabilities = (places.flags & ALL & ~ASSIGNABLE) | (values.flags & ASSIGNABLE);
  return wrap(
    "indexed",
    isView(places)
      ? rearranged(capabilities, places.count, values, (i) => checked(values, places.at(i)), lineage([values, places]))
      : new Indexed(capabilities, values, places),
  );
}
