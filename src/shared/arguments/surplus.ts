import { unsafeCast } from "../../core/cast.js";
import { describe, typeError } from "../../core/errors.js";

/**
 * Throws if the argument after the last that `name` takes is a source or a function, which the caller must have
 * meant to count. An index is let through, as an array's `map` and `reduce` pass one, unless there is `advice`
 * for a caller who meant it.
 */
export function checkNoMore(name: string, given: IArguments, count: number, advice?: string): void {
  const surplus: unknown = given[count];
  if (typeof surplus === "string" || Object(surplus) === surplus || (advice && surplus !== undefined)) {
    throw typeError(
      name,
      advice
        ? `would ignore ${describe(surplus)}; ${advice}`
        : `takes ${count} argument${count > 1 ? "s" : ""}, and would ignore ${describe(surplus)}`,
    );
  }
}

/** Throws if a container was given several values, as an array's `push` takes. A `forEach` passes a key and a collection. */
export function checkOneValue(name: string, given: IArguments): void {
  if (given.length !== 3 || typeof given[2] !== "object") throw typeError(name, `takes one value; use ${name}All`);
}

/** Throws if a function of one source was given a callback too, as `Array.from` takes one. */
export function checkNoCallback(name: string, given: IArguments): void {
  if (typeof given[1] === "function") throw typeError(name, "takes no callback; map the source first");
}

/** Whether a function of one source was passed to an array's `map`, so that the index stands where its option would. */
export function isMapCall(given: IArguments): boolean {
  const index: unknown = given[1];
  return (
    given.length === 3 && typeof index === "number" && Object.is(unsafeCast<unknown[]>(given[2])?.[index], given[0])
  );
}
