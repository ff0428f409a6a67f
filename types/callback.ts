/** What is left of `T` after the predicate `F`: less than `T` if `F` is a type guard. */
export type Narrowed<T, F> =
  // The predicate is inferred whole. A type parameter for the result could be inferred from the caller's
  // annotation instead, which would narrow without a guard.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a pattern: only `any` can be narrowed to every `U`
  F extends (element: any) => element is infer U ? ({ guard: U } extends { guard: T } ? U : T & U) : T;

/** Negative if `a` comes before `b`, positive if after, and zero if neither does. */
export type Comparator<T> = (a: T, b: T) => number;

/** A comparator argument, which may be left out for elements that `<` orders. Spread it as the last parameters. */
export type ComparatorArgument<T> =
  // The object lets this resolve inside generic functions. Strings and numbers together have no order.
  { element: T } extends { element: number | bigint } | { element: string } | { element: Date }
    ? [compare?: Comparator<T>]
    : [compare: Comparator<T>];
