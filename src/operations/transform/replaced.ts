import type { Cursor } from "../../core/cursor.js";
import { ALL, ASSIGNABLE, COMPUTED, FRESH, OPAQUE } from "../../core/flags.js";
import type { Memo } from "../../core/memo.js";
import { isView, view } from "../../core/view.js";
import { mapped, Mapped, type Result } from "../../shared/cursors/mapped.js";

/** A map that gives an object anew wherever it let that object through before. */
class Replaced<T> extends Mapped<T, T> {
  protected override result(known: Result<T, T> | undefined, back: boolean): Result<T, T> {
    if (!known || known[0] !== known[1] || Object(known[0]) !== known[0]) return super.result(known, back);
    const element = back ? this.source.back() : this.source.front();
    return [element, element];
  }
}

/** The elements of a cursor, with `replacement` for each one that passes `test`. */
export function replaced<T>(cursor: Cursor<T>, test: (element: T) => unknown, replacement: T): Cursor<T> {
  const replace = (element: T): T => (test(element) ? replacement : element);
  if (!(cursor.flags & FRESH)) return mapped(cursor, replace);
  // A plain map would remember an end's element, and so hand out one tuple twice. These remember only the verdict.
  const capabilities = cursor.flags & ALL & ~ASSIGNABLE;
  if (!isView(cursor)) {
    const stepping = new Replaced(capabilities, cursor, replace);
    stepping.flags |= cursor.flags & OPAQUE;
    return stepping;
  }
  const get = (index: number, memo?: Memo): T => {
    const element = cursor.at(index, memo);
    return (memo ? memo.call(test, element) : test(element)) ? replacement : element;
  };
  return view(capabilities | COMPUTED, cursor.count, { get }, cursor);
}
