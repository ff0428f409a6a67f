import type { CapabilitiesOf } from "../capabilities-of.js";
import type { Capability } from "../capability.js";
import type { ElementType, Held } from "../element-type.js";
import type { Range } from "../range.js";
import type { ListRules, Mixing } from "../rules/table.js";
import type { AnyCourse, Continuing, Outcome, RouteIn } from "./after.js";
import type { Among } from "./among.js";
import type { JointlyAtMost } from "./bounds.js";
import type { Fork, RouteOf } from "./fork.js";
import type { Proven, Settled, StateOf } from "./known.js";
import type { Awaits, Boxed, Holds, Run, Steps } from "./steps.js";

type ListRuleName = keyof ListRules<[]>;

/** `Routes` is a parameter for the reason that `Boxed` gives. */
type Joining<Name, Routes, Then extends Steps> = [[Name, Routes], ...Then];

type MixedElements<Name, S extends Steps> = Name extends Mixing
  ? { [K in keyof S]: Boxed<ElementType<S[K]>> }[number]
  : never;

type Boxes<List extends Steps> = { [K in keyof List]: Held<List[K]> };

type RoutesOf<List extends Steps> = { [K in keyof List]: RouteOf<List[K]> };

type OfEach<S extends Steps> = { [K in keyof S]: CapabilitiesOf<S[K]> };

type Routes<S extends Steps, Also extends Steps> = RoutesOf<Boxes<[...OfEach<S>, ...Also]>>;

/** Invariant, as a `Course` is. */
interface Inputs<in out Name, in out C, in out Elements> {
  readonly name: Name;
  readonly accepts: Capability;
  readonly ceiling: JointlyAtMost<Name>;
  readonly start: C;
  readonly awaits: C | Awaits<["holds", Elements]> | 0;
}

type InputsOf<Name, S extends Steps, Also extends Steps> = Inputs<
  Name,
  OfEach<S>[number] | Also[number],
  MixedElements<Name, S>
>;

type Ranges<List extends Capability[]> = { [K in keyof List]: Range<unknown, List[K]> };

/** The rule, run on ranges that stand in for the sources with what is certain of each. */
type Certain<Name, S extends Steps, Also extends Steps> = Record<
  Run<never, Joining<Name, Routes<S, Also>, Holds<MixedElements<Name, S>>>>,
  true
>;

/**
 * While an input is awaited this is `never`, which hides no certain member. Over sources such as `T[]` the rule itself
 * would wait for `T`, though all their capabilities are known.
 */
type Exact<Name extends ListRuleName, S extends Steps, Also extends Capability[], State> = [State] extends [infer Each]
  ? "waiting" extends Each
    ? never
    : Each extends "stuck"
      ? Outcome<never, ["late", ...Joining<Name, Routes<S, Also>, Holds<MixedElements<Name, S>>>]>
      : Proven<Settled<ListRules<[...S, ...Ranges<Also>]>[Name]>, Each> extends true
        ? Record<ListRules<[...S, ...Ranges<Also>]>[Name], true>
        : Certain<Name, S, Also>
  : never;

/**
 * The working of `AfterAll`, exported so that the declarations of generic functions can name it. Its keys are the
 * capabilities that the function `Name` gives for the list of sources `S`.
 *
 * @example
 * const key: keyof JointOutcome<"zip", [number[], Set<number>], []> = "length";
 */
export type JointOutcome<Name extends ListRuleName, S extends Steps, Also extends Capability[]> =
  InputsOf<Name, S, Also> extends Continuing<infer P>
    ? [P] extends [AnyCourse]
      ? Fork<
          Name,
          Routes<S, Also>,
          RouteIn<P> | Exclude<Routes<S, Also>[number], [unknown]>,
          Holds<MixedElements<Name, S>>
        >
      : Certain<Name, S, Also>
    : Exact<Name, S, Also, StateOf<InputsOf<Name, S, Also>["awaits"], Name>>;

/**
 * The capabilities of what the function `Name` returns for the list of sources `S`. It names the result of a generic
 * function. Leave `Also` out: the library's own signatures pass in it what their other arguments allow.
 *
 * @example
 * const twice = <S extends ForwardSource>(s: S): Range<ElementType<S>, AfterAll<"chain", [S, S]>> => chain(s, s);
 */
export type AfterAll<Name extends ListRuleName, S extends Steps, Also extends Capability[] = []> = Name extends unknown
  ? Among<keyof JointOutcome<Name, S, Also>>
  : never;
