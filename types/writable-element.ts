import type { ElementType } from "./element-type.js";
import type { HasRange } from "./range-like.js";

type Writer<R> = R extends unknown ? (value: ElementType<R>) => void : never;

type WriterOfEach<S> = S extends HasRange<infer R> ? Writer<R> : Writer<S>;

/**
 * What may be written into the source `S`. A write through a union could land in any member, so for
 * `number[] | string[]` nothing may.
 *
 * @example
 * const value: WritableElement<number[] | (number | null)[]> = 1;
 */
export type WritableElement<S> =
  // As in `ElementType`, the object around `S` lets this resolve for `Range<T, C>` while `C` is unknown.
  { source: S } extends { source: { readonly " brand": { holds: (value: infer T) => void } } }
    ? T
    : WriterOfEach<S> extends (value: infer T) => void
      ? T
      : never;
