import type { IsAny, IsNever } from "type-fest";
import type { InputRangeLike } from "./range-like.js";
import type { Assignable } from "./source.js";

/**
 * Where elements of type `T` can be put: an object with `put`, a function, or an assignable range. `Held` is
 * what an assignable range of your own holds, where that is more than `T`.
 *
 * @example
 * const out: OutputRange<number> = appender<number>();
 */
export type OutputRange<T, Held = T> =
  // Properties rather than methods, which the compiler would let take a narrower type.
  | { readonly put: (element: T) => unknown }
  | ((element: T) => unknown)
  | { readonly " accepts": (element: T) => void }
  // A writable `front` is compared as if it were only read, so the other direction needs a test of its own.
  | (InputRangeLike<Held> &
      Assignable & { readonly " brand"?: undefined } & ({ element: T } extends { element: Held } ? unknown : never));

/** What `isOutputRange` knows of an `O` that passes. If its type does not say what it accepts, that is nothing. */
export type ProvedOutput<O> =
  O extends OutputRange<never, unknown> ? O : O extends NoOutput ? never : O & OutputRange<never>;

type NoOutput = string | number | bigint | boolean | symbol | null | undefined | readonly unknown[];

type Accepts<O, T> = O extends { readonly put: unknown }
  ? O extends { readonly put: (element: T) => unknown }
    ? true
    : false
  : O extends OutputRange<T, O extends InputRangeLike<infer Held> ? Held : T>
    ? true
    : false;

/**
 * Whether `O` is an output range and, if `T` is given, whether it accepts every `T`.
 *
 * @example
 * const answer: IsOutputRange<(x: number) => void, string> = false;
 */
export type IsOutputRange<O, T = never> = true extends IsAny<O> | IsNever<O>
  ? false
  : Accepts<O, T> extends true
    ? true
    : false;

/**
 * An output range that collects its elements.
 *
 * @example
 * const out: Appender<number> = appender();
 */
export interface Appender<T> {
  /** The array that it appends to. */
  readonly data: T[];
  /** Appends one element. */
  readonly put: (element: T) => void;
}
