import { unsafeCast } from "../../core/cast.js";
import { Memo } from "../../core/memo.js";
import type { View } from "../../core/view.js";

/** What the read under way has found so far. Where such views are stacked, each level would otherwise double the work. */
let reading: Map<Memo, unknown> | undefined;

/**
 * For a view in which neighbours are made from the same elements of a `COMPUTED` source, as the bits of a word are.
 * Each takes over what the one before it worked out, so that a pass calls the source's callbacks once for each
 * element. The view must be `STEPPED`.
 */
export class Neighbours<T> {
  private readonly source: View<T>;

  constructor(source: View<T>) {
    this.source = source;
  }

  /** The `count` elements of the source from `start` on, for the view's element at `index`. */
  read(index: number, start: number, count: number, memo = new Memo(index)): T[] {
    const { source } = this;
    const [before, known] = memo.shared?.get(this) ?? memo.before?.get(this) ?? [NaN, []];
    const near = Math.abs(index - before) <= 1 ? known : [];
    const parts: Memo[] = [];
    (memo.shared ??= new Map()).set(this, [index, parts]);
    const outermost = !reading;
    const elements = (reading ??= new Map<Memo, unknown>());
    try {
      return Array.from({ length: count }, (_, offset) => {
        const place = start + offset;
        // A new part takes over from its neighbour, which must have been read by now.
        const neighbour = parts.at(-1) ?? (place < near[0]?.index ? near[0] : near.at(-1));
        const part = (parts[offset] = near[place - near[0]?.index] ?? new Memo(place, neighbour));
        if (!elements.has(part)) elements.set(part, source.at(part.index, part.rewind()));
        memo.note(part.log);
        return unsafeCast<T>(elements.get(part));
      });
    } finally {
      if (outermost) reading = undefined;
    }
  }
}
