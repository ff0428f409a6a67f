import type { NeverHad } from "../../../types/note-text.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { RepeatRule } from "../../../types/rules/generate.js";
import { checkCount } from "../../core/errors.js";
import { wrap } from "../../core/handle.js";
import { repeated } from "../../shared/cursors/repeated.js";

/**
 * It repeats a value, even an array or a string: to repeat a source's elements, use `cycle`. It gives the same value
 * `count` times, or for ever if there is no count. The value is not copied.
 *
 * @example
 * toArray(repeat("a", 3)); // => ["a", "a", "a"]
 * repeat(0).opIndex(1e9); // => 0
 *
 * @needs Any value.
 * @keeps It has `forward`, `randomAccess` and `slicing`; with a count `bidirectional` and `length`, and without one `infinite`.
 * @cost O(1) to build and for each element.
 */
export function repeat<T, Count extends [] | [count: number] = [] | [count: number], Called = true>(
  value: T,
  ...count: Count
): Range<T, RepeatRule<Count>, Notes<"repeat", Range<T, RepeatRule<Count>, NeverHad<"repeat">>, Called>> {
  for (const given of count) checkCount("repeat", "the count", given);
  return wrap("repeat", repeated(value, count[0] ?? Infinity));
}
