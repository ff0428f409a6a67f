import type { HasRange, InputRangeLike } from "./range-like.js";

/**
 * The compiler puts off a test of `S` itself while any part of it is generic. It does not put off a test of an
 * object that holds `S`, so `ElementType<Range<T, C>>` is `T` even when `C` is unknown.
 */
export interface Held<S> {
  readonly source: S;
}

export interface Branded<Brand> {
  readonly " brand": Brand;
}

export interface AnyBrand {
  readonly element: unknown;
  readonly has: unknown;
}

/**
 * The pattern by which to infer a brand. Of the brands in a union, inference may keep only the poorest. Where a type
 * parameter's constraint is what makes it so, a test against that one alone would wait.
 */
export interface Bearing<Brand> {
  readonly " brand": Brand | AnyBrand;
}

type ElementOfRange<S> =
  S extends Branded<AnyBrand>
    ? S[" brand"]["element"]
    : S extends HasRange<InputRangeLike<infer T>>
      ? T
      : S extends InputRangeLike<infer T>
        ? T
        : never;

/** Follows the order in which sources are recognised at run time. A test with no `infer` costs the compiler less. */
type ElementOfEach<S, Same = S> = S extends never
  ? // Only `any` comes here, as it takes both branches. The type expected of a result must not be taken for `S`.
    NoInfer<Same>
  : S extends InputRangeLike<unknown> | HasRange<InputRangeLike<unknown>>
    ? ElementOfRange<S>
    : S extends string
      ? string
      : S extends readonly unknown[]
        ? S[number]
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
  Held<S> extends Held<Bearing<infer Brand>>
    ? Brand extends AnyBrand
      ? Brand["element"]
      : ElementOfEach<S>
    : ElementOfEach<S>;

/** One element of each source in the list `S`, or else `Missing`. */
export type ElementTypes<S extends readonly unknown[], Missing = never> = {
  -readonly [K in keyof S]: ElementType<S[K]> | Missing;
};

/**
 * `T`, which is never inferred from the type expected of a result. Unlike `NoInfer`, it does not show in hovers.
 * `Zero` is a type parameter of the function that nothing infers, so the look-up waits for the call and no longer.
 */
export type Uninferred<T, Zero extends 0> = [T][Zero];
