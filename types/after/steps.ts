import type { Capability, Completed, Implied } from "../capability.js";
import type { Held } from "../element-type.js";
import type { InputRangeLike } from "../range-like.js";
import type { RangeBrand } from "../range.js";
import type { ListRules, Rules } from "../rules/table.js";
import type { Known, Proven } from "./known.js";

/*
 * A course is a list of steps, each of which leads from one set of capabilities to the next:
 *
 *   "take"                    the rule of that name
 *   ["zip", [course, course]]     a rule of several sources, each reached from here by a course of its own
 *   ["is", C]                 a source that does not come from here, and has `C`
 *   ["and", C]                `C` as well, which a guard or an annotation has added
 *   ["holds", [T] | [U]]      a write may land among any of these elements, so each must accept the others
 *   "late"                    no change, but the course waits for a type parameter inside an element: see `StateOf`
 *
 * A set of literals that has come through an alias is a type of its own. `& string` drops the alias, so that the compiler
 * finds the answer that it has for the same set.
 */
export type Steps = readonly unknown[];

type Accepts<All, Each> = Held<All> extends Held<Each> ? "yes" : never;

type AllAccept<Each, All = Each> = Each extends unknown ? Proven<Accepts<All, Each>, Each> : never;

/** `"assignable"`, unless each of `Elements` is proven to accept the others. */
type Refused<Elements> = false extends AllAccept<Elements> ? "assignable" : never;

/*
 * A tuple that is written around a computed type is computed again whenever it is instantiated, which would tie a step
 * to all that came before it. One that is written around a parameter is not.
 */
export type Boxed<T> = [T];

/** The step for a write among `Elements`, if it is not already proven to be safe. */
export type Holds<Elements> = "assignable" extends Refused<Elements> ? [["holds", Elements]] : [];

type Verdicts<Each, All = Each> = Each extends unknown ? Accepts<All, Each> : never;

/** What a step depends on. Until all of it is known, the course cannot be run. */
export type Awaits<Step> = Step extends readonly [infer Name, infer Argument]
  ? Name extends "is" | "and"
    ? Argument
    : Name extends "holds"
      ? Verdicts<Argument>
      : Argument extends readonly Steps[]
        ? Awaits<Argument[number][number]>
        : never
  : never;

/** Its elements are `any`, so that a rule finds them all alike. A `"holds"` step compares the real ones. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above; it never reaches a user's type
interface BareRange<C extends Capability, T = any> extends InputRangeLike<T> {
  readonly " brand": RangeBrand<T, C>;
}

/** Written around a parameter, for the reason that `Boxed` gives. */
type Bare<C extends Capability> = BareRange<C>;

type StandIn<C extends Capability, Course> = Course extends Steps ? Bare<Run<C, Course>> : never;

export type StandIns<C extends Capability, Courses extends Steps> = { [K in keyof Courses]: StandIn<C, Courses[K]> };

export type CapabilityIn<Step> = Step extends readonly [unknown, infer C extends Capability] ? C : never;

/** No step is a `Held`. With it the compiler tells two of these apart at once, where it would intersect all the rules. */
type Apply<C extends Capability, Step> =
  Step extends Held<C | Step>
    ? never
    : Step extends keyof Rules<C>
      ? Rules<C>[Step]
      : Step extends readonly [infer Name, infer Argument]
        ? Name extends keyof ListRules<[]>
          ? Argument extends Steps
            ? ListRules<StandIns<C, Argument>>[Name]
            : never
          : Name extends "holds"
            ? Exclude<C, Refused<Argument>>
            : Name extends "is"
              ? Implied<Known<CapabilityIn<Step>, Name>> & string
              : Completed<C | CapabilityIn<Step>>
        : C;

/** Where `Course` leads from `C`. Of a source that is still unknown, it counts what is certain. */
export type Run<C extends Capability, Course> = Course extends readonly [infer Step, ...infer Rest]
  ? Run<Apply<C, Step>, Rest>
  : C;

/**
 * The same as `Run`, for a course that grows a step at a time: the compiler remembers the answer for the course before.
 * Each tenth starts afresh, which keeps the recursion shallow when it does not.
 */
export type RunOn<C extends Capability, Course extends Steps> = `${Course["length"]}` extends `${string}0`
  ? Run<C, Course>
  : Course extends readonly [...infer Before, infer Last]
    ? Apply<RunOn<C, Before>, Last> & string
    : never;
