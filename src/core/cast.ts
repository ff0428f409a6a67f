/*
 * Every cast in the library is in this file. One runtime class serves all the `Range` types, and which
 * members it may show is worked out by the rules in `types/`, so the compiler cannot connect the two.
 * `test/conformance` proves that they agree.
 */

/** Gives a value the type that its context asks for. For what a runtime check has just established. */
export function unsafeCast<T>(value: unknown): T {
  return value as T;
}

/** The value of a field that is written before it is read. */
export const UNSET = undefined as never;

/** A shallow copy with the same prototype. */
export function copyOf<T extends object>(original: T): T {
  return Object.assign(Object.create(Object.getPrototypeOf(original) as object) as T, original);
}
