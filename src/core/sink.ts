import { unsafeCast } from "./cast.js";

// The stages that pass an element on to `next`.
export const MAP = 0;
export const FILTER = 1;
// The stages that end a list.
/** Adds to `total`. Its `fn` deals with an element that is not a number, and returns what to add. */
export const SUM = 2;
/** Sets `value` to `fn(value, element)`. */
export const FOLD = 3;
/** Stores the element at `count` in the array `value`. Once that holds `total`, `fn` gives another to fill. */
export const STORE = 4;
/** Keeps the element in `value`, and stops. */
export const HOLD = 5;
/** Only adds one to `count`. */
export const COUNT = 6;
/** Calls `fn`, and stops if it returns `true`. */
export const CALL = 7;
/** Gives `next` up to `count` elements. After the last, `value` is whether `next` stopped the loop. */
export const TAKE = 8;
/** As `FOLD`, but the first element takes the place of `value`, and from then on `count` is not 0. */
export const REDUCE = 9;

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
      } else if (kind === TAKE) {
        if (--stage.count > 0) continue;
        stage.value = stage.next.put(element);
        return true;
      } else {
        if (kind === SUM) stage.total += typeof element === "number" ? element : unsafeCast<number>(fn(element));
        else if (kind === FOLD) stage.value = fn(stage.value, element);
        else if (kind === STORE) stage.store(element);
        else if (kind === CALL) return fn(element) === true;
        else if (kind === HOLD) stage.value = element;
        else if (kind === COUNT) stage.count++;
        else stage.value = stage.count++ ? fn(stage.value, element) : element;
        return kind === HOLD;
      }
    }
  }

  store(element: unknown): void {
    unsafeCast<unknown[]>(this.value)[this.count++] = element;
    if (this.count === this.total) {
      this.value = this.fn(element);
      this.count = 0;
    }
  }
}

/** A sink that calls `fn`, and stops when it returns `true`. */
export function calling<T>(fn: (element: T) => boolean | void): Sink<T> {
  return new Sink(CALL, fn);
}
