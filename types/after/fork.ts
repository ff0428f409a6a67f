import type { Capability } from "../capability.js";
import type { Held } from "../element-type.js";
import type { Following, Holding, RouteIn, RouteTo } from "./after.js";
import type { Matching, Proven } from "./known.js";
import type { Steps } from "./steps.js";

/*
 * Sources that are joined often come from one result, as in `zip(r, drop(r, 1))`. What their courses share is kept once,
 * or the course would double at each join. A route is a course with its start as the first step.
 */

/** The route to the capabilities that `Box` holds. */
export type RouteOf<Box> =
  Box extends Matching<infer _, Held<infer C extends Capability> | Held<Holding<infer P>>>
    ? [RouteIn<P>] extends [never]
      ? [["is", C]]
      : RouteTo<C, RouteIn<P>>
    : never;

type StartsWith<Route, Trunk, Head = { [K in keyof Trunk]: Route[K & keyof Route] }> = Proven<
  [Head, Trunk] extends [Trunk, Head] ? "yes" : never,
  Route
>;

/** Whether some route has the same start as `Trunk`, but leaves it before its end. */
type Leaves<Route, Trunk extends Steps> = Route extends unknown
  ? StartsWith<Route, Trunk> extends true
    ? never
    : StartsWith<Route, [Trunk[0]]>
  : never;

/** As much of `Main` as is shared by all the routes that have its start. */
type TrunkOf<Main extends Steps, Routes> =
  true extends Leaves<Routes, Main> ? (Main extends [...infer Less, unknown] ? TrunkOf<Less, Routes> : never) : Main;

/** What is left of a route after `Trunk`. One that has another start stays whole. */
type Branch<Route, Trunk extends Steps> = Route extends unknown
  ? StartsWith<Route, Trunk> extends true
    ? Route extends [...{ [K in keyof Trunk]: unknown }, ...infer Rest]
      ? Rest
      : never
    : Route
  : never;

type Indexes<Route> = Route extends unknown ? keyof Route : never;

type Longest<Route, All = Route> = Route extends unknown ? (Indexes<All> extends keyof Route ? Route : never) : never;

/** Any one member of a union. Of an intersection of functions, inference reads only the last. */
type OneOf<Union> = (Union extends unknown ? (each: (one: Union) => void) => void : never) extends (
  all: infer All,
) => void
  ? All extends (one: infer One extends Steps) => void
    ? One
    : never
  : never;

/** The outcome of the rule `Name` over the list `Routes`, and of the steps `Then`. It carries on the longest of `Mains`. */
export type Fork<
  Name,
  Routes extends Steps,
  Mains,
  Then extends Steps,
  Trunk extends Steps = TrunkOf<OneOf<Longest<Mains>>, Routes[number]>,
> = Following<Trunk, [[Name, { [K in keyof Routes]: Branch<Routes[K], Trunk> }], ...Then]>;
