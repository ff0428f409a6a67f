import type { Cursor } from "../../core/cursor.js";
import { checkCapabilities, describe, rangeError } from "../../core/errors.js";
import { LENGTH, RANDOM_ACCESS } from "../../core/flags.js";
import { isView, type View } from "../../core/view.js";
import { droppedWhile, Until } from "../cursors/until.js";
import { bisect } from "./bisect.js";

/** Holds for the elements before some place in a sorted range, and for none after it. */
export type Before<T> = (element: T) => boolean;

/** Throws unless a cursor with `flags` can be searched by `policy`. */
export function checkPolicy(name: string, flags: number, policy: string | undefined): void {
  if (policy === undefined || policy === "linear") return;
  if (!/^(binary|(trot|gallop)(Backwards)?)$/.test(policy)) {
    throw rangeError(name, `${describe(policy)} is not a search policy`);
  }
  checkCapabilities(name, flags, policy === "trot" || policy === "gallop" ? RANDOM_ACCESS : RANDOM_ACCESS | LENGTH);
}

/** How many elements pass `before`. */
function boundary<T>(
  name: string,
  view: View<T>,
  before: Before<T>,
  policy = view.count < Infinity ? "binary" : "gallop",
): number {
  // The answer is always from `lo` to `hi`.
  let lo = 0;
  let hi = Math.min(view.count, Number.MAX_SAFE_INTEGER);
  const probe = (index: number): boolean => {
    const passes = before(view.at(index));
    if (passes) lo = index + 1;
    else hi = index;
    return passes;
  };
  const backwards = policy.endsWith("Backwards");
  // Every policy but the binary one first takes steps from one end, until it has gone past the answer.
  for (let step = 1; policy !== "binary" && step <= hi - lo;) {
    if (probe(backwards ? hi - step : lo + step - 1) === backwards) break;
    if (policy !== "linear") step += policy.startsWith("trot") ? 1 : step;
  }
  lo = bisect(lo, hi, probe);
  if (lo === Number.MAX_SAFE_INTEGER && lo < view.count) {
    throw rangeError(name, "the infinite range does not get past the value");
  }
  return lo;
}

/** The elements that pass `before`: found at once in a view, and otherwise as they are read. */
export function head<T>(name: string, cursor: Cursor<T>, before: Before<T>, policy?: string): Cursor<T> {
  if (!isView(cursor)) return new Until(cursor, before, false, false);
  return cursor.part(0, boundary(name, cursor, before, policy));
}

/** The elements that fail `before`. */
export function rest<T>(name: string, cursor: Cursor<T>, before: Before<T>, policy?: string): Cursor<T> {
  if (!isView(cursor)) return droppedWhile(cursor, before);
  const start = boundary(name, cursor, before, policy);
  return cursor.part(start, cursor.count - start);
}
