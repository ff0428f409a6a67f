import { Adaptor } from "../core/adaptor.js";
import type { Cursor } from "../core/cursor.js";
import { Deferred } from "../core/deferred.js";
import { checkCapabilities, describe, rangeError } from "../core/errors.js";
import { ALL, FORWARD, LENGTH, RANDOM_ACCESS } from "../core/flags.js";
import { isView, type View } from "../core/view.js";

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

/** How many elements pass `before`. Indexes go up to 2^53, so nothing here may use a 32-bit operator. */
export function boundary<T>(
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
  while (lo < hi) probe(lo + Math.floor((hi - lo) / 2));
  if (lo === Number.MAX_SAFE_INTEGER && lo < view.count) {
    throw rangeError(name, "the infinite range does not get past the value");
  }
  return lo;
}

class Prefix<T> extends Adaptor<T> {
  private readonly test: Before<T>;
  private passes: boolean | undefined;

  constructor(source: Cursor<T>, test: Before<T>) {
    super(source.flags & FORWARD, source);
    this.test = test;
  }
  override empty(): boolean {
    return !(this.passes ??= !this.source.empty() && this.test(this.source.front()));
  }
  override popFront(): void {
    this.source.popFront();
    this.passes = undefined;
  }
}

/** The elements that pass `before`: found at once in a view, and otherwise as they are read. */
export function head<T>(name: string, cursor: Cursor<T>, before: Before<T>, policy?: string): Cursor<T> {
  return isView(cursor) ? cursor.part(0, boundary(name, cursor, before, policy)) : new Prefix(cursor, before);
}

/** The elements that fail `before`. */
export function rest<T>(name: string, cursor: Cursor<T>, before: Before<T>, policy?: string): Cursor<T> {
  if (isView(cursor)) {
    const start = boundary(name, cursor, before, policy);
    return cursor.part(start, cursor.count - start);
  }
  return new Deferred(cursor.flags & ALL & ~LENGTH, cursor, (source) => {
    while (!source.empty() && before(source.front())) source.popFront();
    return source;
  });
}
