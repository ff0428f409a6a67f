import { unsafeCast } from "../core/cast.js";
import type { Cursor } from "../core/cursor.js";
import { rangeError } from "../core/errors.js";
import { ASSIGNABLE, RANDOM_ACCESS } from "../core/flags.js";
import { isView, type View } from "../core/view.js";
import { FINITE, open } from "../sources/open.js";
import type { ElementType } from "../../types/element-type.js";

/** Opens a finite source that can be read and written at any index. */
export function openStore<S>(name: string, source: S): View<ElementType<S>> {
  return unsafeCast(open(name, source, RANDOM_ACCESS | ASSIGNABLE | FINITE));
}

/** Writes `elements` from the front of a cursor of your own, which it leaves after the last of them. */
export function write<T>(name: string, target: Cursor<T>, elements: readonly T[]): Cursor<T> {
  if (isView(target)) {
    for (let index = 0; index < elements.length; index++) target.setAt(index, elements[index]);
    target.skip(elements.length);
  } else {
    elements.forEach((element, index) => {
      if (target.empty()) throw rangeError(name, `the target has room for ${index} of ${elements.length} elements`);
      target.setFront(element);
      target.popFront();
    });
  }
  return target;
}
