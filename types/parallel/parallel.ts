import type { Narrowed } from "../callback.js";
import type { Capability } from "../capability.js";
import type { IfElements, IfFinite } from "../pipeline/gates.js";
import type { SeedArgument, Total } from "../rules/reduce.js";
import type { FilterRule } from "../rules/select.js";
import type { MapRule } from "../rules/transform.js";
import type { Crossing } from "./cloneable.js";

export interface MadeByTask {
  /** It does not exist at run time. */
  readonly " made by task(import.meta.url, fn)": true;
}

/**
 * A function `F` that worker threads can load, as `task` returns it.
 *
 * @example
 * const total = (score: Task<(n: number) => number>) => parallel(iota(100)).map(score).sum();
 */
export type Task<F> = F & MadeByTask;

/** An `AbortSignal`, by its members, so that these declarations need neither the DOM's types nor Node's. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/**
 * How `parallel` runs each pass over a source that has the capabilities `C`.
 *
 * @example
 * const options: ParallelOptions<"length"> = { threads: 2, onProgress: (done, total) => done / total };
 */
export interface ParallelOptions<C extends Capability = never> {
  /**
   * How many elements go to a worker at a time. By default it is chosen from the length, or from the time they take.
   * Lower it if a few elements take far longer than the rest.
   */
  readonly unitSize?: number | undefined;
  /** How many units may run at once, up to 1,024. The default is one for each core. */
  readonly threads?: number | undefined;
  /** Stops the work, closes the source, and rejects with the signal's reason. */
  readonly signal?: Signal | undefined;
  /** Called and awaited as each unit finishes, with how many of the source's elements are done, and its length if it has one. */
  readonly onProgress?: ((done: number, total: "length" extends C ? number : number | undefined) => void) | undefined;
}

/** The capabilities that show in a parallel pipeline. */
export type ParallelRule<C extends Capability> = Extract<C, "length" | "infinite">;

export interface ParallelStages<T, C extends Capability> extends AsyncIterable<T> {
  /** The result of `task` for each element. It keeps `length`. */
  map<U>(task: Task<(element: T) => U> & Crossing<Awaited<U>, "a result">): Parallel<Awaited<U>, MapRule<C>>;
  /** The result of `task` for each element, with a copy of `context` as its second argument. It keeps `length`. */
  map<U, Context, Given extends Context>(
    task: Task<(element: T, context: Context) => U> & Crossing<Awaited<U>, "a result">,
    context: Given & NoInfer<Crossing<Given, "a context">>,
  ): Parallel<Awaited<U>, MapRule<C>>;

  /** The elements for which `task` holds. A type guard narrows them. */
  filter<F extends Task<(element: T) => unknown>>(task: F): Parallel<Narrowed<T, F>, FilterRule<C>>;
  /** The elements for which `task` holds, with a copy of `context` as its second argument. */
  filter<Context, Given extends Context>(
    task: Task<(element: T, context: Context) => unknown>,
    context: Given & NoInfer<Crossing<Given, "a context">>,
  ): Parallel<T, FilterRule<C>>;
}

export interface ParallelLength {
  /** How many elements there are. It starts no work. */
  readonly length: number;
}

export interface ParallelConsumers<T> {
  /** The elements in a new array, in source order. */
  toArray(): Promise<T[]>;
  /** How many elements come through every stage. */
  count(): Promise<number>;
  /** Combines the elements in source order, with a `task` that must be associative. No elements is a `RangeError`. */
  reduce(task: Task<(left: T, right: T) => T | PromiseLike<T>>): Promise<T>;
}

export interface ParallelSum<T> {
  /** Adds the elements to `seed` from left to right, so that the result is exactly that of `sum`. */
  sum(...seed: SeedArgument<T>): Promise<Total<T>>;
}

/**
 * Stages that run on worker threads and give elements of type `T`, as `parallel` returns them. It has `length` if `C`
 * includes `"length"`, and only `for await` can read it if `C` includes `"infinite"`.
 *
 * @example
 * const numbers: Parallel<number, "length"> = parallel([1, 2, 3]);
 * numbers.length; // => 3
 */
export type Parallel<T, C extends Capability = never> = ParallelStages<T, C> &
  Pick<ParallelLength, Extract<C, "length">> &
  IfFinite<C, ParallelConsumers<T> & IfElements<T, number | bigint, ParallelSum<T>>>;
