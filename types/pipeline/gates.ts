import type { Held } from "../element-type.js";
import type { Source } from "../source.js";

/*
 * A gate gives some methods, or `unknown`, which adds nothing to an intersection. Each is shaped so that its
 * methods stay visible inside a generic function whenever the compiler would accept the function's call there.
 */

/** `Names`, if `C` includes `Needed`. */
export type Allows<C, Needed, Names> = C extends Needed ? Names : never;

/**
 * While `C` is unknown the compiler reads this as `true`, because it ignores a branch that is `any`. Once `C` is
 * known to be infinite, that `any` takes both branches of the next test, and their union is `unknown`.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above; it never reaches a user's type
type Ends<C> = "infinite" extends C ? any : true;

type If<Condition, Methods> = Condition extends true ? Methods : unknown;

/** `Methods`, unless `C` is known to be infinite. */
export type IfFinite<C, Methods> = If<Ends<C>, Methods>;

/** Inference matches one waiting conditional type with another, and so finds the type `T` that it tests. */
type Testing<T> = T extends unknown ? never : never;

type Hiding<T, Needed> = Held<T> extends Held<Needed> ? unknown : Held<Testing<T>>;

/**
 * `Methods`, if every element of the kind `T` is a `Needed`. The second test sees the constraint of a type parameter.
 * The third is for elements that are ranges with unknown capabilities, whose kind waits.
 */
export type IfElements<T, Needed, Methods> = ([T] extends [Needed] ? Methods : T extends Needed ? Methods : unknown) &
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- `Hiding` uses it
  (Held<T> extends Hiding<infer Element, Needed> ? Methods : unknown);

type HasString<Result> = unknown extends Result ? never : Extract<Result, string>;

/**
 * The last parameter of an overload that is only for a callback `Fn` that may return a string. For any other, the count of
 * arguments comes out wrong, and the compiler then drops the overload without a word about it. `Fn` is `unknown` until the
 * compiler has read the callback.
 */
export type IfItSplits<Fn, T> = 0 extends 1 & Fn
  ? [never]
  : unknown extends Fn
    ? []
    : Fn extends ((element: T) => infer Result extends Source)
      ? [HasString<Result>] extends [never]
        ? [never]
        : []
      : [never];
