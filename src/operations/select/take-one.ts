import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { closing, type Cursor, demanding } from "../../core/cursor.js";
import { ASSIGNABLE, CLOSABLE, COMPUTED, FORWARD, INFINITE, LENGTH, READONLY_ARRAY } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { type Mapping, view, type View } from "../../core/view.js";
import { frontOf } from "../../shared/cursors/parts.js";
import { Take } from "../../shared/cursors/taken.js";
import { open } from "../../sources/open.js";

class TakeOne<T> extends Take<T> {
  constructor(source: Cursor<T>) {
    super(source, 1);
    this.flags |= LENGTH;
  }

  override length(): number {
    return Number(!this.empty());
  }
}

/** Whether the front lies in an inner range that is a single pass, and so cannot be read again once that is closed. */
function isFleeting(cursor: Cursor<unknown>): boolean {
  try {
    demanding(cursor, FORWARD);
    return false;
  } catch {
    return true;
  }
}

function viewOfFront<T>(original: Cursor<T>): View<T> {
  const cursor = original.save();
  const { flags } = cursor;
  // A view is never closed, so what needs closing is read and closed now.
  return closing([cursor], () => {
    const count = Number(flags & INFINITE ? true : !cursor.empty());
    let held = count && flags & CLOSABLE ? [cursor.front()] : undefined;
    if (held && !isFleeting(cursor)) held = undefined;
    const mapping: Mapping<T> = {
      get: (_, memo) => (held ? held[0] : frontOf(cursor, memo)),
      isText: () => cursor.isText?.(),
      set(_, value) {
        cursor.setFront(value);
        held = undefined;
      },
    };
    return view(READONLY_ARRAY | COMPUTED | (flags & ASSIGNABLE), count, mapping, cursor);
  });
}

/**
 * The first element, or none if the source is empty. To offer random access, it looks for the first element of a
 * forward source when it is built. A single pass is not pulled until the result, or its `length`, is read.
 *
 * @example
 * takeOne("abc").opIndex(0); // => "a"
 * takeOne([]).length; // => 0
 *
 * @needs Any source.
 * @keeps `assignable`. It has `length`; a `forward` source also gives `forward`, `bidirectional`, `randomAccess` and `slicing`.
 * @cost That of finding the first element.
 */
export function takeOne<S extends Source, Called = true>(
  source: S,
): Range<ElementType<S>, After<"takeOne", CapabilitiesOf<S>>, Notes<"takeOne", S, Called>> {
  const cursor = open("takeOne", source);
  return wrap("takeOne", cursor.flags & FORWARD ? viewOfFront(cursor) : new TakeOne(cursor));
}
