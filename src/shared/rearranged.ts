import type { Lineage } from "../core/cursor.js";
import { view, type View } from "../core/view.js";

/** A view whose element at each index is that of `source` at `place(index)`, for reading and for writing. */
export function rearranged<T>(
  capabilities: number,
  count: number,
  source: View<T>,
  place: (index: number) => number,
  from: Lineage = source,
): View<T> {
  return view<T>(
    capabilities,
    count,
    {
      tuples: source.mapping.tuples,
      get: (index) => source.at(place(index)),
      set: (index, value) => source.setAt(place(index), value),
    },
    from,
  );
}
