import type { FiniteSource } from "../index.js";

type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

type KindOf<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends bigint
      ? bigint
      : T extends boolean
        ? "boolean"
        : T;

/**
 * A union of several kinds may stand for `Vector<A> | Vector<B>`, which the compiler reports just as it does
 * `Vector<A | B>`. There the elements must choose.
 */
type Sources<T> = readonly never[] | (true extends IsUnion<KindOf<NonNullable<T>>> ? never : FiniteSource<T>);

/** The compiler reads this as `never` for a type parameter too, because it ignores a branch that is `any`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above; it never reaches a user's type
type Untold<T> = unknown extends T ? any : never;

/**
 * The source for a constructor that takes `T` from the type expected of it: `const v: Vector<string> = new Vector([])`.
 * If no type is expected it is `never`, and the next overload takes `T` from the source.
 */
export type ExpectedSource<T> = [Untold<T>] extends [never] ? NoInfer<Sources<T>> : never;
