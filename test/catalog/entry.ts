/*
 * The catalog says how to call every export and what the call must give. The suites in test/laws and
 * test/conformance run over it, on every kind of source, and fail if an export has no entry.
 *
 * Each other file in this folder default-exports `catalog({ … })`, and is found by itself. A key is the name of
 * an export, followed by any words that tell its entries apart: "slide", "slide without partial windows".
 *
 *   take: { call: ($, a) => $.take(a, 3), model: (a) => a.slice(0, 3), counts: [1] },
 *
 * To run one function's entries: npx vitest run test/laws test/conformance -t ' take\b'
 */
import type * as caprange from "caprange";

type Argument = ((...args: any[]) => unknown) | NonNullable<unknown> | null | undefined;

/** The package with its types rubbed out, since one call is made on sources of every type. */
export type Library = Record<keyof typeof caprange, (...args: Argument[]) => any>;

/**
 * Calls the export on none, one or two sources of whole numbers, mostly from 0 to 9.
 *
 * - It uses only its parameters and globals, because its text is also compiled against the real types. Type
 *   annotations are lost on the way, so it must not depend on them.
 * - Functions passed to the export are spied on, made to throw, and swapped for non-functions. Keep them pure.
 * - It may use other exports to prepare an argument, as in `$.joiner($.map(a, (x) => [x, x]))`. It returns the
 *   export's result untouched, unless that says nothing (see `each`).
 */
export type Call = ($: Library, a: any, b: any) => unknown;

/** The ways in which an entry may stand outside a rule. The design or the function's docs must allow it. */
export type Exemption =
  /** It returns a range, but reads its source or calls a callback first: `sort`, `cycle`. */
  | "eager"
  /** It pulls elements that the result so far does not depend on. */
  | "readsAhead"
  /** Its own callback compares, and so sees an element more than once: `sort`. */
  | "compares"
  /** It leaves a single pass unmoved and open: `refRange`. Implied by the need "cursor". */
  | "lends"
  /** Consumers do not close through it: `memoize`. */
  | "keepsOpen"
  /** It keeps something of the elements that it has read, so a later write to them does not show: `memoize`. */
  | "remembers"
  /** It reports capabilities that its inner ranges lack, and so is really a single pass: `flatMap` to iterators. */
  | "unsure"
  /** It only looks at what a value is, and takes any value: the guards. It needs no model. */
  | "inspects"
  /** `length`, `back`, `opIndex` or `opSlice` of a random-access result reads more of a longer source. */
  | "linear";

/** How the number of steps grows with the size of the input. */
export type Growth = "1" | "log n" | "n" | "n log n" | "n^2";

export interface Entry {
  call: Call;
  /**
   * The result, from plain arrays and without the library. Write ranges as arrays, at any depth. Call `fails()`
   * where the call, or reading its result, is a `RangeError`. It gets copies, which it may change.
   */
  model?: (a: any[], b: any[]) => unknown;
  /**
   * What the sources need, as words: capabilities, "finite", and "cursor" if it advances its argument. One
   * string serves for all the sources, and an array gives one for each. "a|b" needs either.
   */
  needs?: string | string[];
  /** The result is infinite, and the model gives its first 12 elements or more. */
  endless?: true;
  /** Turns any numbers into ones that the call accepts, such as sorted ones. It is applied to each source. */
  values?: (numbers: number[]) => number[];
  /** The result holds a copy of the elements, which a later write to the source does not reach. */
  copies?: true;
  /** It makes sense only for numbers, so `undefined`, `null`, `NaN` and strings are not tried as elements. */
  numeric?: true;
  /** For a call that writes to its sources or advances them: what each holds afterwards. */
  after?: (a: any[], b: any[]) => unknown[][];
  /** The positions of the export's arguments that must refuse -1, 1.5 and `NaN`. */
  counts?: number[];
  /** The positions of those that must also refuse 0. */
  sizes?: number[];
  /** Other calls that must throw, each with the error's class and a part of its message. */
  bad?: [call: Call, error: ErrorConstructor, message: string][];
  /** What the call and one pass over its result cost, if that is more than "n". */
  growth?: Growth;
  /** Each with its reason. */
  exempt?: Partial<Record<Exemption, string>>;
}

export function catalog(entries: Record<string, Entry>): Record<string, Entry> {
  return entries;
}

export class ModelFailure extends Error {}

/** For a model: these elements make the call throw a `RangeError`. */
export function fails(): never {
  throw new ModelFailure();
}
