import type { Capability, Implied } from "../capability.js";
import type { Restless, Rules, Sieve } from "../rules/table.js";
import type { Known, Possible } from "./known.js";
import type { Run, Steps } from "./steps.js";

/*
 * What a course gives at least and at most, while its start is unknown. The first lets its result be returned as a type
 * that a user has written, and the second lets it be passed to a function whose `C` has a narrower constraint.
 */

/** Those of `Each` that the steps `S` keep, given that the start also has `Sure`. */
type KeptBy<S, Sure extends Capability, Each = Capability> = Each extends Capability
  ? Each & Run<Implied<Sure | Each>, S>
  : never;

/** `Names`, but it waits with `C`. Were `C & Names` multiplied out, `Exclude<C, "length">` would fit none of the products. */
export type Whole<Names, C> = [C] extends [unknown] ? Names : never;

/**
 * Nothing is both, but an unknown `C` may be either. That is all that `take(r, 2) as Range<T, C>` needs, where no
 * capability is certain.
 */
export type Castable<C> = Whole<"forward" | "bidirectional" | "infinite", C> &
  Whole<"length" | "randomAccess" | "slicing" | "assignable", C>;

/** The part of `C` that the steps `S` keep, and a lone rule as it is written. */
export type AtLeast<C extends Capability, S> =
  (C & Whole<KeptBy<S, Known<C, S>>, C>) | (S extends [keyof Rules<C>] ? Run<C, S> : never);

/** All that the rule of several sources `Name` can give. It is not worth running those that keep nearly all. */
export type JointlyAtMost<Name> = Name extends
  "joiner" | "flatMap" | "setDifference" | "setIntersection" | "setSymmetricDifference"
  ? Run<Capability, [[Name, [[], [], [], []]]]>
  : Capability;

/** All that `Course` can make of the literals `C`. Each tenth step starts afresh, which keeps the recursion shallow. */
export type AtMost<C extends Capability, Course extends Steps> = Course extends readonly [...infer Before, infer Last]
  ? Last extends keyof Rules<never>
    ? Rules<`${Course["length"]}` extends `${string}0` ? Capability : AtMost<C, Before>>[Last]
    : JointlyAtMost<Last["0" & keyof Last]>
  : C;

/** Whether `Step` would change nothing after the steps `Before`. Most rules do nothing the second time in a row. */
type Idle<Before extends Steps, Step> = Step extends keyof Rules<never>
  ? Before extends readonly [...Steps, Exclude<Step, Restless>]
    ? true
    : Step extends Sieve
      ? AtMost<Possible<Capability, 0>, Before> extends Rules<Capability>[Step]
        ? true
        : false
      : false
  : false;

/** The steps `Before` and then `Next`. One that is idle is left out, so that `r = r.filter(test)` keeps the type of `r`. */
export type Extended<Before extends Steps, Next extends Steps> =
  Idle<Before, Next[0]> extends true
    ? Next extends readonly [unknown, ...infer Rest]
      ? [...Before, ...Rest]
      : never
    : [...Before, ...Next];
