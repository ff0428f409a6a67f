import type { Cursor } from "../../core/cursor.js";
import { ALL, ASSIGNABLE, COMPUTED, OPAQUE } from "../../core/flags.js";
import { isView, view } from "../../core/view.js";
import { endOf } from "../../shared/cursors/lookahead.js";
import { MapMapping, Mapped, type Result } from "../../shared/cursors/mapped.js";
import { unchanged } from "../../shared/cursors/seen.js";

// A plain `map` would remember an end's element, and so hand out one tuple twice. These remember only what the test gave.

class Replaced<T> extends Mapped<T, T> {
  replacement: T | undefined;

  protected override result(known: Result<T, T> | undefined, back: boolean): Result<T, T> {
    const { source } = this;
    if (!known || known.output === this.replacement || Object(known.output) !== known.output) {
      return super.result(known, back);
    }
    const output = endOf(source, back);
    return unchanged(known, output, source, back) ? { ...known, output } : super.result(undefined, back);
  }
}

/** The elements of a cursor, with `replacement` for each one that passes `test`. */
export function replaced<T>(cursor: Cursor<T>, test: (element: T) => unknown, replacement: T): Cursor<T> {
  const replace = (element: T): T => (test(element) ? replacement : element);
  const flags = (cursor.flags & ((ALL & ~ASSIGNABLE) | OPAQUE)) | COMPUTED;
  if (!isView(cursor)) return Object.assign(new Replaced(flags, cursor, replace), { replacement });
  const mapping = new MapMapping(cursor, replace);
  mapping.get = (index, memo) => {
    const element = cursor.at(index, memo);
    return (memo ? memo.call(test, element) : test(element)) ? replacement : element;
  };
  return view(flags, cursor.count, mapping, cursor);
}
