import { unsafeCast } from "./cast.js";

// The stages that pass an element on to `next`.
export const MAP = 0;
export const FILTER = 1;
// The stages that end a list.
/** Adds to `total`. Its `fn` throws the error for an element that is not a number. */
export const SUM = 2;
/** Sets `value` to `fn(value, element)`. */
export const FOLD = 3;
/** Stores the element at `count` in the array `value`. */
export const STORE = 4;
/** Keeps the element in `value`, and stops. */
export const HOLD = 5;
/** Only adds one to `count`. */
export const COUNT = 6;
/** Calls `fn`, and stops if it returns `true`. */
export const CALL = 7;
/** Gives `next` up to `count` elements. `value` is left as whether `next` stopped the loop. */
export const TAKE = 8;

/**
 * Where a loop sends its elements: a list of stages, walked by one method. Nested closures would cost a second
 * call at each stage, and once a program has several pipelines the engine can inline neither.
 */
export class Sink<T> {
  readonly kind: number;
  readonly fn: (first: unknown, second?: unknown) => unknown;
  readonly next: Sink<unknown>;
  value: unknown;
  count: number;
  /** Apart from `value`, because a field that only holds numbers takes a double without boxing it. */
  total: number;

  constructor(kind: number, fn?: (...values: never[]) => unknown, next?: Sink<never>, value?: unknown) {
    this.kind = kind;
    this.fn = unsafeCast(fn);
    this.next = unsafeCast(next);
    this.value = value;
    this.count = 0;
    this.total = 0;
  }

  /** Takes one element, and returns `true` to stop the loop. */
  put(first: T): boolean {
    let element: unknown = first;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- it walks the list that starts here
    for (let stage: Sink<unknown> = this; ; stage = stage.next) {
      const { kind, fn } = stage;
      if (kind === MAP) element = fn(element);
      else if (kind === FILTER) {
        if (!fn(element)) return false;
      } else {
        if (kind === SUM) stage.total += typeof element === "number" ? element : unsafeCast<number>(fn(element));
        else if (kind === FOLD) stage.value = fn(stage.value, element);
        else if (kind === STORE) unsafeCast<unknown[]>(stage.value)[stage.count++] = element;
        else if (kind === CALL) return fn(element) === true;
        else if (kind === TAKE) return (stage.value = stage.next.put(element)) === true || --stage.count === 0;
        else if (kind === HOLD) stage.value = element;
        else stage.count++;
        return kind === HOLD;
      }
    }
  }
}

/** A sink that calls `fn`, and stops when it returns `true`. */
export function calling<T>(fn: (element: T) => boolean | void): Sink<T> {
  return new Sink(CALL, fn);
}
