import { unsafeCast } from "../../core/cast.js";
import type { Pass } from "./pass.js";
import { noElement, type Reader, SKIP, WAIT } from "./plan.js";

export function isThenable<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return (
    (typeof value === "object" || typeof value === "function") &&
    typeof unsafeCast<Partial<PromiseLike<T>> | null>(value)?.then === "function"
  );
}

/** Where a reader waits for one promise at a time. */
export class Slot<T> {
  /** Whether a promise was started whose outcome has not been taken. */
  busy = false;
  #outcome: unknown = WAIT;
  #failed = false;
  readonly #pass: Pass;

  constructor(pass: Pass) {
    this.#pass = pass;
  }

  /** Gives a plain value straight back. For a promise it gives `WAIT`, and `resume` takes over. */
  start(result: T | PromiseLike<T>): T | typeof WAIT {
    if (!isThenable(result)) return result;
    this.busy = true;
    Promise.resolve(result).then(this.#fulfil, this.#reject);
    return WAIT;
  }

  resume(): T | typeof WAIT {
    const outcome = this.#outcome;
    if (outcome === WAIT) return WAIT;
    if (this.#failed) throw outcome;
    this.busy = false;
    this.#outcome = WAIT;
    return unsafeCast(outcome);
  }

  readonly #fulfil = (outcome: unknown): void => {
    this.#outcome = outcome;
    this.#pass.notify();
  };

  readonly #reject = (error: unknown): void => {
    this.#failed = true;
    this.#fulfil(error);
  };
}

/** The results of `fn`, which is not called for an element that is skipped. */
export function mapping<T, U>(read: Reader<T>, pass: Pass, fn: (element: T) => U | PromiseLike<U>): Reader<U> {
  const slot = new Slot<U>(pass);
  return (mode) => {
    if (slot.busy) return slot.resume();
    const element = read(mode);
    return noElement(element) || mode & SKIP ? unsafeCast(element) : slot.start(fn(element));
  };
}
