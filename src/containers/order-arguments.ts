import type { Comparator } from "../index.js";

/** A comparator and then options. The comparator may be left out, or `undefined`, for elements that `<` orders. */
export type OrderArguments<T, Options> = { element: T } extends
  { element: number | bigint } | { element: string } | { element: Date }
  ? [compare?: Comparator<T>, options?: Options]
  : [compare: Comparator<T>, options?: Options];
