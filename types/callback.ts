import type { ElementType } from "./element-type.js";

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

/** What is left of `T` where the predicate `F` fails: less than `T` if `F` is a type guard. */
export type Failing<T, F> = F extends { test(element: unknown): element is infer U }["test"] ? Exclude<T, U> : T;

/** What the default order can compare. */
export type Orderable = number | bigint | string | Date;

/**
 * A key for the default order. Its type may be a union, as that of `row[column]` is. Results that do mix strings with
 * numbers are a `TypeError`.
 */
export type OrderedKey<T> = (element: T) => Orderable;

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

interface Omitted {
  yes: [];
  no: never;
}

/**
 * No argument, if `T` is a type parameter whose constraint is `Ordered`. The compiler resolves a look-up from a
 * constraint, which it would not do for a conditional type. Once `T` is known so is `Each`, and this adds nothing.
 */
type OmittedFor<T, Ordered> = Omitted[[T] extends [infer Each]
  ? unknown extends Each
    ? Within<T, Ordered>
    : "no"
  : never];

type Within<T, Ordered> = T extends Ordered ? "yes" : "no";

type HasOrder<T> = { element: T } extends { element: number | bigint } | { element: string } | { element: Date }
  ? "yes"
  : "no";

type EachHasOrder<S> = S extends unknown ? HasOrder<ElementType<S>> : never;

/** `ComparatorArgument` for the source `S`. Of `number[] | string[]`, each member has an order though the elements have none. */
export type ComparatorFor<S, T = ElementType<S>> =
  ComparatorArgument<T> | Omitted["no" extends EachHasOrder<S> ? "no" : "yes"];

/** A comparator argument, which may be left out for elements that `<` orders. Spread it as the last parameters. */
export type ComparatorArgument<T> =
  // The object lets this resolve inside generic functions. Strings and numbers together have no order.
  | ({ element: T } extends { element: number | bigint } | { element: string } | { element: Date }
      ? [compare?: Comparator<T>]
      : unknown extends T
        ? Unhurried<[compare: Comparator<T>]>
        : [compare: Comparator<T>])
  | OmittedFor<T, number | bigint>
  | OmittedFor<T, string>
  | OmittedFor<T, Date>;

/** Anything, while the key `K` is still its default. A wrong argument after the key is then not blamed on the key. */
export type Unread<K> = [K] extends [never] ? unknown : never;

/** As `ComparatorArgument`, for keys. The last member admits nothing new, but makes the error say what is wrong. */
export type KeyComparatorArgument<K> =
  | ComparatorArgument<K>
  | ({ key: K } extends { key: Orderable } ? [] : never)
  | ([] extends ComparatorArgument<K>
      ? never
      : [
          compare: Comparator<K> & {
            "This key has no default order. Pass a comparator, or use sort with ascending": true;
          },
        ]);
