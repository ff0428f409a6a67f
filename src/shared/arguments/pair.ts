import type { ElementType } from "../../../types/element-type.js";
import { unsafeCast } from "../../core/cast.js";
import type { Cursor } from "../../core/cursor.js";
import { openAll } from "../../sources/open.js";

/** Whether two elements count as equal. */
export type Equals<A, B> = (a: A, b: B) => unknown;

/** Cursors over two sources, which the caller may move and must close. If one is refused, neither is moved. */
export function openPair<S, S2>(
  name: string,
  source: S,
  other: S2,
  needs?: number | number[],
): [Cursor<ElementType<S>>, Cursor<ElementType<S2>>] {
  return unsafeCast(openAll(name, [source, other], needs).map((cursor) => cursor.save()));
}

/** Pops both cursors while their fronts are equal, and returns how often. Once `b` ends, `a` is not pulled. */
export function skipCommon<A, B>(a: Cursor<A>, b: Cursor<B>, equals: Equals<A, B>): number {
  let count = 0;
  for (; !b.empty() && !a.empty() && equals(a.front(), b.front()); count++) {
    a.popFront();
    b.popFront();
  }
  return count;
}
