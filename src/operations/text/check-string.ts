import { describe, typeError } from "../../core/errors.js";

/** Returns `value`, or throws if it is not a string. */
export function checkString(name: string, value: unknown): string {
  if (typeof value !== "string") throw typeError(name, `expected a string, got ${describe(value)}`);
  return value;
}
