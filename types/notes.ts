import type { After } from "./after/after.js";
import type { CapabilitiesOf } from "./capabilities-of.js";
import type { Capability } from "./capability.js";
import type { Held } from "./element-type.js";
import type { IsKnown, NeverHad, Told } from "./note-text.js";
import type { Noted } from "./range.js";
import type { Rules } from "./rules/table.js";

/** What a note calls a source that is not one of our ranges. */
type KindOf<Box> =
  Box extends Held<string>
    ? "string"
    : Box extends Held<readonly unknown[]>
      ? Box extends Held<unknown[]>
        ? "source"
        : "readonly array"
      : Box extends Held<ReadonlyMap<unknown, unknown>>
        ? "Map"
        : Box extends Held<ReadonlySet<unknown>>
          ? "Set"
          : Box extends Held<{ next: unknown; return: unknown; throw: unknown }>
            ? "generator"
            : Box extends Held<{ next: unknown }>
              ? "iterator"
              : "source";

/**
 * The notes that the source `S` comes with, exported so that declarations can name it. One that is not our range is said to
 * lack everything, and `NotesAfter` strikes out what it has.
 *
 * @example
 * const note: NotesOf<Range<number, never, "tee lost forward">> = "tee lost forward";
 */
export type NotesOf<S> = Held<S> extends Held<Noted<infer Why>> ? Why : NeverHad<KindOf<Held<S>>>;

/** What the rule table gives for `Step`, unless the signature says what it `Has`. A step that has no rule keeps all. */
type Left<Step, Had, Has> = unknown extends Has
  ? Step extends keyof Rules<never>
    ? After<Step, Extract<Had, Capability>>
    : Had
  : Has;

/** Invariant, so that the compiler tells two notes that wait apart by this, and does not go on to compare every rule. */
interface Telling<in out Step extends string, in out Had, in out Why, in out Called, in out Has> {
  readonly notes: Told<Step, Had, Left<Step, Had, Has>, Why, Called>;
}

/**
 * The notes after `Step`, given the capabilities and the notes before it, exported so that declarations can name it.
 * `Called` is a type parameter of the function, so the notes wait for the call and no longer.
 *
 * @example
 * const note: NotesAfter<"filter", "forward" | "length", never, true> = "filter lost length";
 */
export type NotesAfter<Step extends string, Had, Why, Called, Has = unknown> =
  IsKnown<Had, Called> extends true
    ? [Telling<Step, Had, Why, Called, Has>, Called] extends [{ notes: infer Notes }, unknown]
      ? Notes
      : never
    : never;

/** The notes of what the function `Step` makes of the source `S`. */
export type Notes<Step extends string, S, Called, Has = unknown> = NotesAfter<
  Step,
  CapabilitiesOf<S>,
  NotesOf<S>,
  Called,
  Has
>;
