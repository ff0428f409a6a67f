import type { Capability, Implied, Rule } from "../capability.js";
import type { Held } from "../element-type.js";
import type { Rules } from "../rules/table.js";
import type { Known, StateOf } from "./known.js";
import type { Awaits, CapabilityIn, Run, RunOn, Steps } from "./steps.js";

/*
 * While `C` is unknown, a rule applied to it stays a formula, and rule upon rule multiplies its size. So the rules
 * wait, as one flat list of steps beside `C`, and each adaptor adds a step to the list.
 */

/**
 * What an `Outcome` tests while it waits, and so what inference can read back from it. It is invariant, so that the
 * compiler tells two outcomes apart by this, and does not go on to compare every rule.
 */
interface Course<in out C, in out S extends Steps> {
  readonly start: C;
  /** The 0 keeps it from being `never`. */
  readonly awaits: C | Awaits<S[number]> | 0;
  /** A method, because inference may find an intersection of courses, and of several signatures it reads one. */
  route(): [["is", C], ...S];
}

/** The steps of what inference has found, with the start as the first. It is `never` if that was no course. */
export type RouteIn<P> = P extends { route(): infer Route extends Steps } ? Route : never;

/** Inference matches one waiting conditional type with another, and so finds `P` in an `Outcome`. */
type Waiting<P> = P extends unknown ? unknown : unknown;

/** A member of a union of capabilities that holds the course `P`. */
export type Holding<P> = Just<P> | (keyof Waiting<P> & "forward");

export interface AnyCourse {
  readonly route: unknown;
}

/** Matches capabilities that are just the course `P`, which is the usual case and the cheapest. */
type Just<P> = Rule<Among<keyof Waiting<P>>>;

/**
 * A test against this is true at once if a course `P` is found in `start`. Otherwise it waits while anything in `awaits`
 * is unknown, and is then false.
 */
export type Continuing<P, Alone = unknown> = P extends AnyCourse
  ? unknown
  : | { readonly start: Holding<P>; readonly awaits: never }
    | { readonly start: Just<Alone>; readonly awaits: never }
    | { readonly awaits: never };

/** The rules that can be written with one `Exclude` or `Extract`. Applied twice, each gives what it did once. */
type Simple = "map" | "filter";

/** A lone rule as it is written, or two simple ones. With it, a result can be given a type such as `Exclude<C, "assignable">`. */
type Spelt<C extends Capability, S> = S extends [infer Name extends keyof Rules<C>]
  ? Rules<C>[Name] | (Name extends Simple ? Twice<C, Name, Name> : never)
  : S extends [infer First extends Simple, infer Second extends Simple]
    ? Twice<C, First, Second>
    : S extends [["choose", [[], []]]]
      ? C
      : never;

type Twice<C extends Capability, First extends Simple, Second extends Simple> = Rules<Rules<C>[First]>[Second];

/** It is the constraint of an `Outcome` too, which is how the certain members show while that waits. */
type Result<C extends Capability, S extends Steps> = Record<RunOn<Implied<Known<C, S>>, S> | Spelt<C, S>, true>;

/** While the course waits this is `never`, which hides no member of `Result`. So is its constraint, thanks to the `infer`. */
type Exact<C extends Capability, S extends Steps, State> = [State] extends [infer Each]
  ? "waiting" extends Each
    ? never
    : Each extends "known"
      ? Record<Run<Implied<C>, S>, true>
      : Record<RunOn<Implied<Known<C, S>>, S>, true>
  : never;

type Adding<Added> = [Added] extends [never] ? [] : [["and", Added]];

/** `Route`, which was found in `C`, and then whatever else `C` has. */
export type RouteTo<C extends Capability, Route> = Route extends Steps
  ? [...Route, ...Adding<Exclude<Known<C, Route>, Known<Among<keyof Following<Route, []>>, Route>>>]
  : never;

/** A simple rule repeated counts once, so that `r = filter(r, test)` compiles. */
type Once<S extends Steps> = S extends ["map", "map"] ? ["map"] : S extends ["filter", "filter"] ? ["filter"] : S;

/** The outcome of `Route`, and then of the steps `Then`.  */
export type Following<Route, Then extends Steps> = Route extends [infer Start, ...infer Rest]
  ? Outcome<CapabilityIn<Start>, [...Rest, ...Then]>
  : never;

/**
 * The working of `After`, exported so that the declarations of generic functions can name it. Its keys are the
 * capabilities that the steps `S` make of `C`.
 *
 * @example
 * const key: keyof Outcome<"infinite", ["take"]> = "length";
 */
export type Outcome<C extends Capability, S extends Steps> =
  Course<C, S> extends Continuing<infer P, infer Alone>
    ? Alone extends Course<infer Start extends Capability, infer Before>
      ? Outcome<Start, Once<[...Before, ...S]>>
      : P extends AnyCourse
        ? Following<RouteTo<C, RouteIn<P>>, S>
        : Result<C, S>
    : Exact<C, S, StateOf<Course<C, S>["awaits"], S>>;

/**
 * Those of `Keys` that are capabilities, exported so that the declarations of generic functions can name it.
 * Unlike `Extract`, it accepts the keys that are certain while the others are unknown.
 *
 * @example
 * const key: Among<"length" | "size"> = "length";
 */
export type Among<Keys> = Keys & AnyCapability<Keys>;

/** It waits with `Keys`. A plain union would multiply them by seven. */
type AnyCapability<Keys> = Keys extends unknown ? Capability : never;

/**
 * The capabilities of what the function `Name` returns for a source that has `C`. It names the result of a generic
 * function, and nests in the order of the calls.
 *
 * @example
 * const firstTwo = <T, C extends Capability>(r: Range<T, C>): Range<T, After<"take", C>> => take(r, 2);
 */
export type After<Name extends keyof Rules<never>, C extends Capability> =
  // Without the test, a user's import of this name would take the place of `Among`, by which a course is found.
  Name extends unknown ? Among<keyof Outcome<C, [Name]>> : never;

/**
 * The capabilities that `Box` holds, and what they always come with. A course has that already, and anything else gets an
 * empty course, so that this adds nothing when it is applied again.
 */
export type Closed<Box> = Box extends Held<infer C extends Capability> | Held<Just<infer Alone>>
  ? Alone extends AnyCourse
    ? C
    : C | (keyof Outcome<C, []> & "forward")
  : never;
