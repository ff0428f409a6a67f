import { isThenable } from "./core/slot.js";

/** What `next` makes of a result: at once, unless the result is a promise. */
export function andThen<T, U>(result: T | PromiseLike<T>, next: (value: T) => U): U | Promise<U> {
  return isThenable(result) ? Promise.resolve(result).then(next) : next(result);
}
