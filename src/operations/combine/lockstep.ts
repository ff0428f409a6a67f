import type { ElementTypes } from "../../../types/element-type.js";
import type { LockstepSources } from "../../../types/rules/combine.js";
import { unsafeCast } from "../../core/cast.js";
import { run } from "../../core/cursor.js";
import { checkFunction, describe, rangeError, typeError } from "../../core/errors.js";
import { INFINITE } from "../../core/flags.js";
import { isView } from "../../core/view.js";
import { flagsOf, openAll } from "../../sources/open.js";
import { zipped } from "./zip.js";

/**
 * Calls `fn` with one element from each source and then their index, to the end of the shortest. What it returns is
 * ignored; to stop early, loop over a `zip`.
 *
 * @example
 * const lines: string[] = [];
 * lockstep([["a", "b"], [10, 20]], (name, score, i) => lines.push(`${i} ${name} ${score}`));
 * lines; // => ["0 a 10", "1 b 20"]
 *
 * @needs An array of sources, at least one of them finite.
 * @cost O(k) for each call, in the number of sources.
 */
export function lockstep<S extends LockstepSources>(
  sources: S,
  fn: (...elements: [...ElementTypes<S>, index: number]) => unknown,
): void {
  const name = "lockstep";
  if (!Array.isArray(sources)) throw typeError(name, `expected an array of sources, got ${describe(sources)}`);
  checkFunction(name, fn);
  if (sources.length && sources.every((source) => (flagsOf(name, source) ?? 0) & INFINITE)) {
    throw rangeError(name, "every range is infinite; bound one first, with take or until");
  }
  const call: (...elements: unknown[]) => unknown = unsafeCast(fn);
  const cursors = openAll<unknown>(name, sources);
  const [a, b] = cursors;
  let index = 0;
  if (cursors.length === 2 && isView(a) && isView(b)) {
    for (const count = Math.min(a.count, b.count); index < count; index++) call(a.at(index), b.at(index), index);
  } else run(zipped(cursors), (row) => void call(...row, index++));
}
