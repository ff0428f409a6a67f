import type { CapabilitiesOf } from "../capabilities-of.js";
import type { Capability, Rule, When } from "../capability.js";
import type { ForwardRangeLike, HasRange } from "../range-like.js";
import type { Finite, ForwardSource, ForwardIterator, IndexedCollection, SizedRangeLike } from "../source.js";
import type { JoinerRule } from "./basic.js";

/** What a separator takes away. `never` stands for no separator. */
type SeparatorLacks<S> = S extends unknown ? "assignable" | Exclude<"bidirectional", CapabilitiesOf<S>> : never;

/** An array in a source that cannot be written may be made afresh on each read, so a write to it would be lost. */
type LosesWrites<Outer, Inner> = Inner extends { readonly assignable: true } ? never : Exclude<"assignable", Outer>;

/** The whole rule of `joiner`. `Inner` is the type of the inner sources. */
export type SeparatedRule<Outer extends Capability, Inner, Separator> = Rule<
  Exclude<JoinerRule<Outer, CapabilitiesOf<Inner>>, SeparatorLacks<Separator> | LosesWrites<Outer, Inner>>
>;

/** A callback's result is usually new, so a write to it would be lost. */
export type FlatMapRule<Outer extends Capability, Inner extends Capability> = Rule<
  Extract<Outer, Extract<Inner, "forward" | "bidirectional">> | Extract<Outer, "infinite">
>;

/** A range of chunks or windows. */
export type ChunksRule<C extends Capability> = Rule<
  Exclude<C, "bidirectional" | "assignable"> | When<C, "randomAccess" | "slicing", Extract<C, "bidirectional">>
>;

/** One chunk or window. Without random access or slicing it may be a buffer, so it cannot be written. */
export type WindowRule<C extends Capability> = Rule<
  | "forward"
  | Extract<C, "length" | "randomAccess" | "slicing">
  | When<C, "infinite", "length">
  | When<C, "randomAccess", "bidirectional" | "length">
  | When<C, "randomAccess" | "slicing", Extract<C, "assignable">>
>;

type SizedForwardRangeLike = ForwardRangeLike<unknown> & SizedRangeLike<unknown>;

/** A source that can be read many times and knows its length. */
export type SizedForwardSource =
  | SizedForwardRangeLike
  | (ForwardIterator<unknown> & SizedRangeLike<unknown>)
  | HasRange<SizedForwardRangeLike>
  | IndexedCollection<unknown>
  | ReadonlySet<unknown>
  | ReadonlyMap<unknown, unknown>;

export type EvenChunksRule<C extends Capability> = Rule<"forward" | "length" | Exclude<ChunksRule<C>, "infinite">>;

export type EvenChunkRule<C extends Capability> = Rule<"length" | WindowRule<C>>;

/** A range of groups or fields. */
export type GroupsRule<C extends Capability> = Extract<C, "forward" | "infinite">;

/** One group or field. It is a slice where the source can be sliced and is sure to end. */
export type GroupRule<C extends Capability> = Rule<
  Extract<C, "forward"> | When<C, "randomAccess" | "slicing", When<C, "length", C>>
>;

/** What `splitter` takes as a separator, for each way to split. */
export interface Separators<T> {
  element: T;
  subrange: ForwardSource<T> & Finite;
  predicate: (element: T) => unknown;
}

/** The last parameter of a transversal. As a list, it shows whether the argument may be missing. */
export type JaggedArgument = [options?: { readonly jagged?: boolean }];

/**
 * Where no row is skipped, the rows and the elements have the same indexes. Rows of a source that cannot be
 * written may be made afresh on each read, so a write to one would be lost.
 */
export type TransversalRule<Outer extends Capability, Inner extends Capability, Options> = Rule<
  | Extract<Outer, "forward" | "bidirectional" | "infinite">
  | Extract<Outer, Extract<Inner, "assignable">>
  | ([Options] extends [[{ readonly jagged: false }]] ? Exclude<Outer, "assignable"> : never)
>;

export type TransposedRule<C extends Capability> = Extract<C, "forward">;
