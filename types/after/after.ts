import type { Capability, Implied, Rule } from "../capability.js";
import type { Held } from "../element-type.js";
import type { Rules } from "../rules/table.js";
import type { Among, Waiting } from "./among.js";
import type { AtLeast, AtMost, Castable, Extended } from "./bounds.js";
import type { Known, Matching, Possible, StateOf, Unsettled, Upon } from "./known.js";
import type { Awaits, CapabilityIn, Run, RunOn, Steps } from "./steps.js";

/*
 * While `C` is unknown, a rule applied to it stays a formula, and rule upon rule multiplies its size. So the rules
 * wait, as one flat list of steps beside `C`, and each adaptor adds a step to the list.
 */

/**
 * What an `Outcome` tests while it waits, and so what inference can read back from it. It is invariant, so that the
 * compiler tells two outcomes apart by this, and does not go on to compare every rule.
 */
interface Course<in out C extends Capability, in out S extends Steps> {
  readonly start: C;
  /** The 0 keeps it from being `never`. A late course passes the test only when all is known, and so waits till then. */
  readonly awaits: S[0] extends "late" ? Unsettled<C | Awaits<S[number]>> : C | Awaits<S[number]> | 0;
  readonly accepts: UnlessLate<C, S, Capability>;
  readonly ceiling: UnlessLate<C, S, AtMost<Possible<C, Upon<S>>, S>>;
  /** A method, because inference may find an intersection of courses, and of several signatures it reads one. */
  route(): [["is", C], ...S];
}

/** The steps of what inference has found, with the start as the first. It is `never` if that was no course. */
export type RouteIn<P> = P extends { route(): infer Route extends Steps } ? Route : never;

/** A member of a union of capabilities that holds the course `P`. */
export type Holding<P> = Just<P> | (keyof Waiting<P> & "forward");

export interface AnyCourse {
  readonly route: unknown;
}

/** Matches capabilities that are just the course `P`, which is the usual case and the cheapest. */
type Just<P> = Rule<Among<keyof Waiting<P>>>;

/**
 * A test against this is true at once if a course `P` is found in `start`. Otherwise it waits while anything in `awaits`
 * is unknown, and is then false. `awaits` comes first as it is the cheaper to compare.
 */
export type Continuing<P, Alone = unknown> = P extends AnyCourse
  ? unknown
  : | { readonly awaits: never; readonly start: Holding<P> }
    | { readonly awaits: never; readonly start: Just<Alone> }
    | { readonly awaits: never };

type Sure<C extends Capability, Trigger> = Trigger extends unknown ? Implied<Known<C, Trigger>> & string : never;

/**
 * `AtLeast` is costly, so it is added only to a short course, whose result a user might write out. The test of `C` keeps it
 * in one piece. That test has no name, or the compiler would compare every rule to find its variance.
 */
type WithLeast<Certain extends Capability, C extends Capability, S extends Steps> =
  | Certain
  | ([Certain] extends [never] ? Castable<C> : never)
  | (S["length"] extends 1 | 2 ? ([C] extends [unknown] ? AtLeast<C, S> : never) : never);

/** It is the constraint of an `Outcome` too, which is how the certain members show while that waits. */
type Result<C extends Capability, S extends Steps> = Record<WithLeast<RunOn<Sure<C, Upon<S>>, S>, C, S>, true>;

/**
 * Inside its function, a late course passes for just what is certain of it. So `let r = chain(ts, us)` may be given
 * `r.map(f)`, as in released programs, though it is assignable for a caller whose `T` and `U` are the same.
 */
type UnlessLate<C extends Capability, S extends Steps, Otherwise> = S[0] extends "late"
  ? RunOn<Sure<C, Upon<S>>, S>
  : Otherwise;

/** While the course waits this is `never`, which hides no member of `Result`. So is its constraint, thanks to the `infer`. */
type Exact<C extends Capability, S extends Steps, State> = [State] extends [infer Each]
  ? "waiting" extends Each
    ? never
    : Each extends "known"
      ? Record<Run<Implied<C>, S>, true>
      : Outcome<C, ["late", ...S]>
  : never;

type Adding<Added> = [Added] extends [never] ? [] : [["and", Added]];

/** `Route`, which was found in `C`, and then whatever else `C` has. */
export type RouteTo<C extends Capability, Route> = Route extends Steps
  ? [...Route, ...Adding<Exclude<Known<C, Route>, Known<Among<keyof Following<Route, []>>, Route>>>]
  : never;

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
      ? Outcome<Start, Extended<Before, S>>
      : P extends AnyCourse
        ? Following<RouteTo<C, RouteIn<P>>, S>
        : Result<C, S>
    : Exact<C, S, StateOf<Course<C, S>["awaits"], Upon<S>>>;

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
export type Closed<Box> =
  Box extends Matching<infer _, Held<infer C extends Capability> | Held<Just<infer Alone>>>
    ? Alone extends AnyCourse
      ? C
      : C | (keyof Outcome<C, []> & "forward")
    : never;
