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

/** The notes that the source in `Box` comes with. `Told` strikes out what it does have. */
type Earlier<Box> = Box extends Held<Noted<infer Why>> ? Why : NeverHad<KindOf<Box>, never>;

/** What the rule table gives for `Step`, unless the signature says what it `Has`. A step that has no rule keeps all. */
type Left<Step, Had extends Capability, Has> = unknown extends Has
  ? Step extends keyof Rules<never>
    ? After<Step, Had>
    : Had
  : Has;

/** The notes after `Step`, given the capabilities and the notes before it. */
export type NotesAfter<Step extends string, Had extends Capability, Why, Called, Has = unknown> =
  IsKnown<Had, Called> extends true ? Told<Step, Had, Left<Step, Had, Has>, Why, Called> : never;

/**
 * The notes of what the function `Step` makes of the source `S`. `Called` is a type parameter of the function that
 * nothing infers, so the notes wait for the call and no longer.
 */
export type Notes<Step extends string, S, Called, Has = unknown> = NotesAfter<
  Step,
  CapabilitiesOf<S>,
  Earlier<Held<S>>,
  Called,
  Has
>;
