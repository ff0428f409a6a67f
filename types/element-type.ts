import type { HasRange, InputRangeLike } from "./range-like.js";

/** Follows the order in which sources are recognised at run time. */
type ElementOfEach<S, Same = S> = S extends never
  ? Same // Only `any` comes here, as it takes both branches.
  : S extends { readonly " brand": { readonly element: infer T } }
    ? T
    : S extends HasRange<InputRangeLike<infer T>>
      ? T
      : S extends InputRangeLike<infer T>
        ? T
        : S extends string
          ? string
          : S extends readonly (infer T)[]
            ? T
            : S extends Iterable<infer T>
              ? T
              : S extends ArrayLike<infer T>
                ? T
                : S extends Iterator<infer T, unknown, undefined>
                  ? T
                  : never;

/**
 * The type of the elements of a source.
 *
 * @example
 * const entry: ElementType<Map<string, number>> = ["a", 1];
 */
export type ElementType<S> =
  // The compiler puts off a test of `S` itself while any part of it is generic. It does not put off a test
  // of an object that holds `S`, so `ElementType<Range<T, C>>` is `T` even when `C` is unknown.
  { source: S } extends { source: { readonly " brand": infer Brand } }
    ? Brand extends { readonly element: infer T }
      ? T
      : ElementOfEach<S>
    : ElementOfEach<S>;
