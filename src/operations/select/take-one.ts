import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Range } from "../../../types/range.js";
import type { TakeOneRule } from "../../../types/rules/combine.js";
import type { Source } from "../../../types/source.js";
import { closing, type Cursor } from "../../core/cursor.js";
import { ASSIGNABLE, CLOSABLE, FORWARD, INFINITE, LENGTH, READONLY_ARRAY } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { type Mapping, view, type View } from "../../core/view.js";
import { open } from "../../sources/open.js";
import { Take } from "./take.js";

class TakeOne<T> extends Take<T> {
  constructor(source: Cursor<T>) {
    super(source, 1);
    this.flags |= LENGTH;
  }

  override length(): number {
    return Number(!this.empty());
  }
}

function frontOf<T>(original: Cursor<T>): View<T> {
  const cursor = original.save();
  const { flags } = cursor;
  // A view is never closed, so what needs closing is read and closed now.
  return closing([cursor], () => {
    const count = Number(flags & INFINITE ? true : !cursor.empty());
    let held = count && flags & CLOSABLE ? [cursor.front()] : undefined;
    const mapping: Mapping<T> = {
      get: () => (held ? held[0] : cursor.front()),
      set(_, value) {
        cursor.setFront(value);
        held = undefined;
      },
    };
    return view(READONLY_ARRAY | (flags & ASSIGNABLE), count, mapping, cursor);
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
export function takeOne<S extends Source>(source: S): Range<ElementType<S>, TakeOneRule<CapabilitiesOf<S>>> {
  const cursor = open("takeOne", source);
  return wrap("takeOne", cursor.flags & FORWARD ? frontOf(cursor) : new TakeOne(cursor));
}
