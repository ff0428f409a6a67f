import type { InputRangeLike } from "../range-like.js";
import type { Finite, FiniteSource } from "../source.js";

/** A finite source of numbers, or one of bigints. */
export type SummableSource =
  | FiniteSource<number>
  | FiniteSource<bigint>
  // Admits nothing new, but is the closest to one of our ranges, so that errors about those speak of numbers.
  | (InputRangeLike<number> & Finite & { readonly " brand": unknown });

type Kind<T> = T extends bigint ? "bigint" : "number";

/**
 * The seed of a sum, which only numbers may leave out. It is a look-up because the compiler resolves the key
 * from a type parameter's constraint, which it would not do for a conditional type.
 */
export type SeedArgument<T> = { number: [seed?: number]; bigint: [seed: bigint] }[[T] extends [never]
  ? "number"
  : Kind<T>];

/** The type of a sum of `T`. */
export type Total<T> = [T] extends [never] ? number : T extends bigint ? bigint : number;

/** The key or the value of a pair. */
export type PartOf<Pair, Index extends 0 | 1> = Pair extends readonly [unknown, unknown] ? Pair[Index] : never;

/** The compiler takes the literal `[key, value]` for an array of any length, so an error shows `Advice`, as it does a note. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- see above
export type Pair<Advice> = readonly [key: unknown, value: unknown];
