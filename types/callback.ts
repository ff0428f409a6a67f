/** What is left of `T` after the predicate `F`: less than `T` if `F` is a type guard. */
export type Narrowed<T, F> =
  // The predicate is inferred whole. A type parameter for the result could be inferred from the caller's
  // annotation instead, which would narrow without a guard.
  // The pattern is a method, whose parameter is compared both ways, so that it matches a guard on any type.
  F extends { test(element: unknown): element is infer U }["test"]
    ? { guard: U } extends { guard: T }
      ? U
      : T & U
    : T;

/**
 * Negative if `a` comes before `b`, positive if after, and zero if neither does.
 *
 * @example
 * const descending: Comparator<number> = (a, b) => b - a;
 */
export type Comparator<T> = (a: T, b: T) => number;

/**
 * The same arguments, but counted only after the earlier ones are checked. A refused source takes its constraint's
 * element type, and the error must be about the source, not about an argument that such elements would need.
 */
export type Unhurried<Arguments extends unknown[]> = Arguments | [...Arguments, nothing: never];

/** A comparator argument, which may be left out for elements that `<` orders. Spread it as the last parameters. */
export type ComparatorArgument<T> =
  // The object lets this resolve inside generic functions. Strings and numbers together have no order.
  { element: T } extends { element: number | bigint } | { element: string } | { element: Date }
    ? [compare?: Comparator<T>]
    : unknown extends T
      ? Unhurried<[compare: Comparator<T>]>
      : [compare: Comparator<T>];
