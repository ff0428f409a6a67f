import type { CapabilitiesOf } from "../../types/capabilities-of.js";
import type { ElementType } from "../../types/element-type.js";
import type { InputRangeLike } from "../../types/range-like.js";
import type { Range } from "../../types/range.js";
import type { AdaptRule, Offered } from "../../types/rules/primitives.js";
import type { Source } from "../../types/source.js";
import { checkFunction, describe, typeError } from "../core/errors.js";
import { CLOSABLE, FORWARD } from "../core/flags.js";
import { wrap } from "../core/handle.js";
import { DISPOSE } from "../core/protocol.js";
import { open } from "../sources/open.js";
import { isUserRange, userCursor } from "../sources/user-range.js";

/**
 * Makes an adaptor of a class of your own. `build` wraps a range over `source`. The result has each capability
 * that both the class's members and the source have, and members for the others are never used. A class that
 * keeps `infinite` or `assignable` declares it, and may have `length` as well.
 *
 * @example
 * const doubled = adapt([1, 2], (r) => ({
 *   get empty() { return r.empty; },
 *   get front() { return r.front * 2; },
 *   popFront() { r.popFront(); },
 * }));
 * toArray(doubled); // => [2, 4]
 *
 * @needs Any source.
 * @keeps What the class offers.
 * @cost One call of `build`, at once, and one of `save()` if the result is `forward`.
 */
export function adapt<S extends Source, A extends InputRangeLike<unknown>>(
  source: S,
  build: (range: Range<ElementType<S>, CapabilitiesOf<S>>) => A,
): Range<A["front"], AdaptRule<CapabilitiesOf<S>, Offered<A>>> {
  checkFunction("adapt", build);
  const input = open("adapt", source);
  const range: Range<ElementType<S>, CapabilitiesOf<S>> = wrap("adapt", input);
  const built: unknown = build(range);
  if (!isUserRange(built)) throw typeError("adapt", `expected a range from the callback, got ${describe(built)}`);
  const cursor = userCursor("adapt", built, input.flags);
  cursor.depth = input.depth + 1;
  // A class that does not pass `Symbol.dispose` on would leave the iterators under it open.
  if (input.flags & CLOSABLE && !(cursor.flags & (FORWARD | CLOSABLE))) {
    cursor.flags |= CLOSABLE;
    cursor.close = () => range[DISPOSE]();
  }
  return wrap("adapt", cursor);
}
