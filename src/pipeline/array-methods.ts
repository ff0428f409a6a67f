import type { FiniteSource, Source } from "../../types/source.js";
import { unsafeCast } from "../core/cast.js";
import { run } from "../core/cursor.js";
import { checkCount, checkFunction } from "../core/errors.js";
import { FINITE, RANDOM_ACCESS } from "../core/flags.js";
import { type RangeHandle, wrap } from "../core/handle.js";
import { ACCESS, PEEK } from "../core/protocol.js";
import { NESTED } from "../core/text.js";
import { chain } from "../operations/combine/chain.js";
import { only } from "../operations/generate/only.js";
import { flatMap, joiner } from "../operations/nest/joiner.js";
import { windows } from "../operations/nest/windows.js";
import { fold, reduce } from "../operations/reduce/fold.js";
import { drop } from "../operations/select/drop.js";
import { integer, isNested, isSpread } from "../shared/arguments/as-arrays-do.js";
import { elementsOf, finder, firstMatch, matcher, type Needle, needleOf } from "../shared/arguments/needle.js";
import { lastMatch } from "../shared/cursors/last-match.js";
import { joinAll } from "../shared/text/join.js";
import { asText, unitsOfSource } from "../shared/text/units.js";
import { arrayView } from "../sources/array.js";
import { open } from "../sources/open.js";
import { isHandle } from "../sources/recognise.js";

// The methods that arrays and iterator helpers have, with their meanings, where no function has just that meaning.

type Self = RangeHandle<unknown>;
type Test = (element: unknown) => unknown;

function flattened(source: Source, depth: number): Source {
  const text = depth >= 1 && isHandle(source) && source[ACCESS](PEEK, "flat").isText?.();
  // Text has nothing to open, and `joiner` keeps ranges of text as text.
  if (depth < 1 || (text && !(text >> NESTED))) return source;
  if (text) return flattened(joiner(unsafeCast<Source<Source>>(source)), depth - 1);
  return flatMap(source, (element) => (isNested(element) ? flattened(element, depth - 1) : [element]));
}

/** What `concat` adds for one value. To text, as to a string, a string adds its characters, and the result is text. */
function part(self: Source, value: unknown): Source {
  const units = typeof value === "string" && unitsOfSource("concat", self);
  if (!units) return isSpread(value) ? value : only(value);
  const characters = asText(arrayView("concat", elementsOf("concat", value, units), false), () => units);
  return wrap("concat", characters);
}

/** The index of the first match at or after `from`, which counts from the end if it is negative. */
function search(name: string, self: Self, needle: Needle, from: unknown = 0): number {
  const start = integer(name, from);
  if (start < 0 || start === Infinity)
    return searchAll(name, self, needle, (starts, length) => starts.find((at) => at >= length + start));

  const [found] = firstMatch(finder(name, needle), open(name, start ? drop(unsafeCast<Source>(self), start) : self));
  return found < 0 ? found : start + found;
}

/** What `pick` makes of the starts of all the matches, even those that overlap, and of the length; or else -1. */
function searchAll(
  name: string,
  self: Self,
  needle: Needle,
  pick: (starts: number[], length: number) => number | undefined,
): number {
  const [completes, size] = finder(name, needle, true);
  const starts = size ? [] : [0];
  let length = 0;
  run<unknown>(open(name, self, FINITE), (element) => {
    length++;
    if (!size || completes(element)) starts.push(length - size);
  });
  return pick(starts, length) ?? -1;
}

/** An element by `===`, or in text a run of characters, as the `indexOf` of an array and of a string look for them. */
function strictly(name: string, self: Self, value: unknown): Needle {
  const needle = needleOf(name, self, value);
  return needle.form === "subrange"
    ? needle
    : { ...needle, form: "predicate", value: (element: unknown) => element === value };
}

/** These make a range, which the method hands on as a pipeline. */
export const ARRAY_MAKERS = {
  concat: (self: Source, ...values: unknown[]): unknown => chain(self, ...values.map((value) => part(self, value))),
  flat: (self: Source, depth: unknown = 1): unknown => flattened(self, integer("flat", depth)),
  windows,
};

export const ARRAY_READERS = {
  at(self: Self, index: number): unknown {
    open("at", self, RANDOM_ACCESS);
    const { length } = self;
    const whole = Math.trunc(index) || 0;
    const place = whole < 0 ? whole + (length ?? 0) : whole;
    if (length === undefined) checkCount("at", "the index", place);
    else if (place < 0 || place >= length) return undefined;
    return self.opIndex(place);
  },
  findIndex: (self: Self, test: Test): number =>
    search("findIndex", self, { form: "predicate", value: test, units: 0 }),
  findLast: (self: Self, test: Test): unknown => lastMatch("findLast", self, test, false)[0],
  findLastIndex: (self: Self, test: Test): number => lastMatch("findLastIndex", self, test, true)[1],
  includes(self: Self, value: unknown, from?: number): boolean {
    const needle = needleOf("includes", self, value, typeof value === "function" ? { by: "element" } : undefined);
    return search("includes", self, needle, from) >= 0;
  },
  indexOf: (self: Self, value: unknown, from?: number): number =>
    search("indexOf", self, strictly("indexOf", self, value), from),
  join: (self: Self, separator?: string): string => joinAll("join", open("join", self, FINITE), separator),
  lastIndexOf(self: Self, value: unknown, from?: number): number {
    const name = "lastIndexOf";
    const needle = strictly(name, self, value);
    if (from === undefined && needle.form !== "subrange") return lastMatch(name, self, matcher(name, needle), true)[1];
    const end = integer(name, from ?? Infinity);
    return searchAll(name, self, needle, (starts, length) =>
      starts.filter((at) => at <= (end < 0 ? length + end : end)).pop(),
    );
  },
  reduce: (self: FiniteSource, fn: (total: unknown, element: unknown) => unknown, ...seed: unknown[]): unknown =>
    seed.length ? (checkFunction("reduce", fn), fold(self, fn, seed[0])) : reduce(self, fn),
};
