import type { AfterAll } from "../../../types/after/after-all.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { IndexableSource, Source } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
import { type Cursor, lineage } from "../../core/cursor.js";
import { checkCount } from "../../core/errors.js";
import { ALL, ASSIGNABLE, RANDOM_ACCESS } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { isView, type View } from "../../core/view.js";
import { checkNoMore } from "../../shared/arguments/surplus.js";
import { Fronts } from "../../shared/cursors/fronts.js";
import { Mapped } from "../../shared/cursors/mapped.js";
import { rearranged } from "../../shared/cursors/rearranged.js";
import { asText } from "../../shared/text/units.js";
import { open } from "../../sources/open.js";

function checked(values: View<unknown>, index: number): number {
  checkCount("indexed", "the index", index, 0, values.count - 1);
  return index;
}

function stepping<T>(capabilities: number, values: View<T>, indices: Cursor<number>): Cursor<T> {
  const cells = new Mapped(capabilities, indices, (index) => values.part(checked(values, index), 1));
  return asText(new Fronts(capabilities, cells, [indices, values]), () => values.isText());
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
      : stepping(capabilities, values, places),
  );
}
