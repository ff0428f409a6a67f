import { checkCapabilities, checkCount, checkFunction, describe, rangeError, typeError } from "../../core/errors.js";
import { INFINITE, LENGTH } from "../../core/flags.js";
import { PLAN } from "../../core/protocol.js";
import type { Plan } from "../core/plan.js";
import type { Planned } from "../sources/open.js";

/** One call of a method. The method checks its arguments first, so that a refused call does not move a single pass. */
export interface Call {
  /** The method's name. */
  readonly name: string;
  readonly range: Planned<unknown>;
  readonly flags: number;
  /** The function that made the range. */
  readonly maker: string;
}

/** The methods by their names. They are documented with their types, in `types/async/`. */
export type Methods<Result> = Record<string, (call: Call, ...args: never[]) => Result>;

export type Callback = (...elements: unknown[]) => unknown;

/** The range's plan. This moves a single pass. */
export function use({ name, range, flags }: Call, needs = 0): Plan<unknown> {
  checkCapabilities(name, flags, needs);
  return range[PLAN](name, true);
}

/** As `use`, for a method that takes a callback and nothing more. */
export function calling(call: Call, fn: unknown, options?: unknown): Plan<unknown> {
  checkFunction(call.name, fn);
  checkAbsent(call, options, "mapConcurrent or withSignal");
  return use(call);
}

export function lengthOf({ name, range, flags }: Call): number | undefined {
  return flags & LENGTH ? range[PLAN](name, false).length() : undefined;
}

/** Other libraries take a test, a count or options here, which would be silently ignored. */
export function checkAbsent({ name }: Call, argument: unknown, instead: string): void {
  if (argument !== undefined) throw typeError(name, `got ${describe(argument)}; use ${instead}`);
}

export function checkFinite({ name, flags }: Call): void {
  if (flags & INFINITE) throw rangeError(name, "the range is infinite; use take first, or for await");
}

/** `Infinity` means no limit, which an infinite range cannot do without. */
export function checkLimit({ name, flags }: Call, what: string, value: number, least?: number): void {
  if (value !== Infinity || flags & INFINITE) checkCount(name, what, value, least);
}
