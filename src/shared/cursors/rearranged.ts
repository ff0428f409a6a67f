import type { Lineage } from "../../core/cursor.js";
import type { Memo } from "../../core/memo.js";
import { view, type View } from "../../core/view.js";

/** A view whose element at each index is that of `source` at `place(index)`, for reading and for writing. */
export function rearranged<T>(
  capabilities: number,
  count: number,
  source: View<T>,
  place: (index: number, memo?: Memo) => number,
  from: Lineage = source,
): View<T> {
  return view<T>(
    capabilities,
    count,
    {
      get: (index, memo) => source.at(place(index, memo), memo),
      isText: () => source.isText(),
      set: (index, value) => source.setAt(place(index), value),
    },
    from,
  );
}
