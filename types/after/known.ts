import type { Capability, Implied } from "../capability.js";
import type { Held } from "../element-type.js";

/*
 * A conditional type waits while its answer depends on a type parameter. These never wait: they give what the compiler
 * can prove so far. They read it from the keys of a record, of which it shows those that are certain. A pattern of
 * optional properties always matches, and a key that is not shown infers `unknown`.
 *
 * The answer is fixed as soon as `Trigger` is known. Pass a parameter of the enclosing type, or it would be fixed where
 * that type is declared.
 */

/** A `Trigger` that fires with `T`. It is the same for every `T`, so the compiler reuses the answer. */
export type Upon<T> = T extends unknown ? 0 : never;

/**
 * A `Pattern` that is only inferred from. Pass `infer _` as `Any`. The test is then against `unknown`, which spares the
 * compiler two copies of the type that it tests.
 */
export type Matching<Any, Pattern> = Any extends unknown ? unknown : Pattern;

type Shown<Keys extends string, Trigger> = Trigger extends unknown ? Held<Record<Keys, true>> : never;

interface Flags<F, B, L, R, S, A, I> {
  forward?: F;
  bidirectional?: B;
  length?: L;
  randomAccess?: R;
  slicing?: S;
  assignable?: A;
  infinite?: I;
}

type Flag<Value, Name> = Value extends true ? Name : never;

type CapabilitiesIn<Box> =
  Box extends Matching<infer _, Held<Flags<infer F, infer B, infer L, infer R, infer S, infer A, infer I>>>
    ? | Flag<F, "forward">
      | Flag<B, "bidirectional">
      | Flag<L, "length">
      | Flag<R, "randomAccess">
      | Flag<S, "slicing">
      | Flag<A, "assignable">
      | Flag<I, "infinite">
    : never;

/** What `C` is certain to include, as plain literals. */
export type Known<C extends string, Trigger> = CapabilitiesIn<Shown<C, Trigger>>;

/**
 * `All`, if `C` includes any of `Needed`. Unlike `When`, it shows what is certain of an `All` that is partly unknown.
 * It is exported so that the declarations of generic functions can name it.
 *
 * @example
 * const kept: KeptWith<"slicing" | "length", "slicing"> = "length";
 */
export type KeptWith<C extends Capability, Needed extends Capability, All extends Capability = C> = C extends Needed
  ? All | Known<All, C>
  : never;

type AllBut<C> = Record<Exclude<Capability, C>, true>;

/** Not a mapped type, which the compiler would index with a type parameter itself, and not with its constraint. */
interface Others {
  forward: AllBut<"forward">;
  bidirectional: AllBut<"bidirectional">;
  length: AllBut<"length">;
  randomAccess: AllBut<"randomAccess">;
  slicing: AllBut<"slicing">;
  assignable: AllBut<"assignable">;
  infinite: AllBut<"infinite">;
}

/** What the constraint of `C` allows, as plain literals. */
export type Possible<C extends Capability, Trigger> = Trigger extends unknown
  ? Implied<Exclude<Capability, Known<keyof Others[C] & string, Trigger>>> & string
  : never;

/**
 * `C`, if it is certain to have a length. Unlike `When`, it resolves for a course that waits, and its constraint is `never`.
 * It is exported so that the declarations of generic functions can name it.
 *
 * @example
 * const kept: IfSized<"slicing" | "length"> = "slicing";
 */
export type IfSized<C extends Capability> = [Held<"length"> extends Held<C> ? "yes" : "no"] extends [infer Sized]
  ? Sized extends "yes"
    ? C
    : never
  : never;

type YesIn<Box> = Box extends Matching<infer _, Held<{ yes?: infer Yes }>> ? (Yes extends true ? true : false) : false;

/** `true` if the conditional type `Test` has already come out as `"yes"`, and otherwise `false`. */
export type Proven<Test extends string, Trigger> = YesIn<Shown<Test, Trigger>>;

/** `"yes"` once no part of the union `T` waits for a type parameter. */
export type Settled<T> = [T] extends [unknown] ? "yes" : never;

/** `never` once no part of the union `T` waits. */
export type Unsettled<T> = [T] extends [unknown] ? never : "waiting";

/**
 * Whether all of `Waits` is known, and if not, whether the compiler puts off a test of it. It does not where the unknown
 * part lies inside an element, as in `T[] | U[]`. A course is then `"stuck"`, and is made to wait as a late one.
 */
export type StateOf<Waits, Trigger> =
  Proven<Held<Waits> extends Held<never> ? never : "yes", Trigger> extends true
    ? Proven<Settled<Waits>, Trigger> extends true
      ? "known"
      : "stuck"
    : "waiting";
