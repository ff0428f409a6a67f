import { namesOf } from "./flags.js";

/** A short description of any value, for a message. It runs none of the value's own code. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  if (value instanceof Promise) return "a promise";
  return typeof value === "object" && value ? "an object" : String(value);
}

export function rangeError(name: string, cause: string): RangeError {
  return new RangeError(`${name}: ${cause}`);
}

export function typeError(name: string, cause: string): TypeError {
  return new TypeError(`${name}: ${cause}`);
}

/** Throws unless `flags` has every capability in `needs`. */
export function checkCapabilities(name: string, flags: number, needs: number, subject = "the range"): void {
  const missing = needs & ~flags;
  if (missing) throw typeError(name, `${subject} lacks the capability "${namesOf(missing).join('" and "')}"`);
}

/** Throws unless `value` is a whole number from `least` to `most`. */
export function checkCount(name: string, what: string, value: number, least = 0, most = Infinity): void {
  if (!Number.isSafeInteger(value) || value < least || value > most) {
    const bounds =
      most < least ? "within the range, which is empty" : `from ${least} to ${most < Infinity ? most : "2^53 - 1"}`;
    throw rangeError(name, `${what} must be a whole number ${bounds}, got ${describe(value)}`);
  }
}

/** As `checkCount`, for the most that a function is to take. `Infinity` is no limit. */
export function checkLimit(name: string, what: string, value: number): void {
  if (value !== Infinity) checkCount(name, what, value);
}

/** `toArray(take(r, 3))` must go on after this error from the length of `r`, and after no other. */
export class TooLong extends RangeError {}

/** Returns `length`, or throws if it is too great to be exact. */
export function checkLength(name: string, length: number): number {
  if (length > Number.MAX_SAFE_INTEGER) throw new TooLong(`${name}: a length of ${length} is over 2^53 - 1`);
  return length;
}

/** Returns an index into an infinite range, or throws if it may have been rounded. */
export function checkIndex(name: string, index: number): number {
  if (index > Number.MAX_SAFE_INTEGER) throw rangeError(name, `an index of ${index} is over 2^53 - 1`);
  return index;
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== "function") throw typeError(name, `expected a function, got ${describe(value)}`);
}

/** Whether a value is a built-in of that name, from this realm or another. */
export function isTagged(value: unknown, tag: string): boolean {
  return Object.prototype.toString.call(value) === `[object ${tag}]`;
}

/** Throws unless `options` is an object or left out, so that a flag or a number in its place is not ignored. */
export function checkOptions<Options extends object>(name: string, options: Options | undefined): Partial<Options> {
  if (options !== undefined && (typeof options !== "object" || !options)) {
    throw typeError(name, `expected an object of options, got ${describe(options)}`);
  }
  return options ?? {};
}
