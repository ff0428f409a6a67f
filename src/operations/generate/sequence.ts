import type { NeverHad } from "../../../types/note-text.js";
import type { Range } from "../../../types/range.js";
import type { SequenceCapability } from "../../../types/rules/generate.js";
import { checkFunction, checkIndex } from "../../core/errors.js";
import { FORWARD, INDEXED, INFINITE } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { view } from "../../core/view.js";
import { mapped } from "../../shared/cursors/mapped.js";

/**
 * `fn(0)`, `fn(1)` and so on, for ever. As with `map`, only the elements that are read cost a call.
 *
 * @example
 * const squares = sequence((n) => n * n);
 * toArray(take(squares, 4)); // => [0, 1, 4, 9]
 * squares.opIndex(1000); // => 1000000
 *
 * @needs A function.
 * @keeps It has `forward`, `randomAccess`, `slicing` and `infinite`.
 * @cost One call of `fn` for each element read.
 */
export function sequence<T>(
  fn: (n: number) => T,
): Range<T, SequenceCapability, NeverHad<"sequence", SequenceCapability>> {
  checkFunction("sequence", fn);
  return wrap(
    "sequence",
    mapped(view(FORWARD | INDEXED | INFINITE, Infinity, { get: (index) => checkIndex("sequence", index) }), fn),
  );
}
