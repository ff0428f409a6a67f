import type { Held } from "../element-type.js";
import type { NeverHad } from "../note-text.js";
import type { NotesAfter } from "../notes.js";
import type { AsyncBranded, AsyncCapability } from "./capability.js";
import type { ReaderSource } from "./host.js";
import type { AsyncAfter, AsyncAfterAll, ListRuleName, RuleName, WrittenAll } from "./rules.js";

/** The notes after the method `Step`, whose rule is `Name`. */
export type Lost<Name extends RuleName, C, Why, Called, Step extends string = Name> = NotesAfter<
  Step,
  C,
  Why,
  Called,
  AsyncAfter<Name, C>
>;

/** The same for a method that also takes the sources `S`. */
export type LostAll<
  Name extends ListRuleName,
  C,
  S extends readonly unknown[],
  Why,
  Called,
  Step extends string = Name,
> = NotesAfter<Step, C, Why, Called, AsyncAfterAll<Name, [C, ...WrittenAll<S>]>>;

/** The note of the async source `Name`, which has only the capabilities `Has`. No async range is `assignable`. */
export type AsyncNeverHad<Name extends string, Has = never> = NeverHad<Name, Has | "assignable", AsyncCapability>;

/**
 * The notes that the source `S` comes with, exported so that declarations can name it. `Sync` are those of a sync source.
 *
 * @example
 * const note: AsyncNotesOf<AsyncRange<number, never, "tee lost forward">, never> = "tee lost forward";
 */
export type AsyncNotesOf<S, Sync> =
  Held<S> extends Held<AsyncBranded<unknown, never, infer Why>>
    ? Why
    : Held<S> extends Held<AsyncIterable<unknown> | ReaderSource<unknown>>
      ? AsyncNeverHad<Held<S> extends Held<{ next: unknown; throw: unknown }> ? "generator" : "stream">
      : Sync;
