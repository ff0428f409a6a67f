import type { KeptWith } from "../after/known.js";
import type { PlainCapabilities } from "../plain-capabilities.js";
import type { Capability, Rule, When } from "../capability.js";
import type { ForwardRangeLike, HasRange } from "../range-like.js";
import type { Finite, ForwardIterator, ForwardSource, IndexedCollection, SizedRangeLike } from "../source.js";
import type { MapRule } from "./transform.js";

/**
 * `Outer` is what the range of ranges has, and `Inner` what all of its elements have. An array in a source that
 * cannot be written may be made afresh on each read, so a write to it would be lost. `Views` has `"assignable"` if the
 * elements are ranges, whose writes reach the data all the same. `Allowed` is what a separator allows.
 */
export type JoinerRule<
  Outer extends Capability,
  Inner extends Capability,
  Views extends Capability,
  Allowed extends Capability,
> = Rule<
  | Extract<Outer, "infinite">
  | When<Inner, "forward", Extract<Outer, "forward">>
  | When<Allowed, "bidirectional", When<Inner, "bidirectional", Extract<Outer, "bidirectional">>>
  | When<Allowed, "assignable", When<Inner, "assignable", Extract<Outer | Views, "assignable">>>
>;

/** Stands for `Views` in `JoinerRule`. `Inner` is the type of the inner sources. */
export type ViewsAmong<Inner> = { inner: Inner } extends { inner: { readonly empty: boolean } } ? "assignable" : never;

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
  Extract<C, "forward"> | KeptWith<KeptWith<C, "randomAccess" | "slicing">, "length", C>
>;

/** What `splitter` takes as a separator, for each way to split. */
export interface Separators<T> {
  element: T;
  subrange: ForwardSource<T> & Finite;
  predicate: (element: T) => unknown;
}

/** The last parameter of a transversal. As a list, it shows whether the argument may be missing. */
export type JaggedArgument = [options?: { readonly jagged?: boolean | undefined }];

/**
 * Where no row is skipped, the rows and the elements have the same indexes. Rows of a source that cannot be
 * written may be made afresh on each read, so a write to one would be lost.
 */
export type TransversalRule<Outer extends Capability, Inner extends Capability, Allowed extends Capability> = Rule<
  | Extract<Outer, "forward" | "bidirectional" | "infinite">
  | Extract<Outer, Extract<Inner, "assignable">>
  | Extract<Outer, Allowed>
>;

export type Aligned<Options> = [Options] extends [[{ readonly jagged: false }]]
  ? "length" | "randomAccess" | "slicing"
  : never;

export type TransposedRule<C extends Capability> = Extract<C, "forward">;

export interface NestRules<C extends Capability> {
  chunkBy: GroupsRule<C>;
  chunkOn: GroupsRule<C>;
  chunks: ChunksRule<C>;
  evenChunk: EvenChunkRule<C>;
  evenChunks: EvenChunksRule<C>;
  group: GroupsRule<C>;
  pairwise: MapRule<C>;
  run: GroupRule<C>;
  slide: ChunksRule<C>;
  splitter: GroupsRule<C>;
  transposed: TransposedRule<C>;
  window: WindowRule<C>;
  windows: MapRule<C>;
}

export interface NestListRules<S extends readonly unknown[]> {
  flatMap: FlatMapRule<PlainCapabilities<S[0]>, PlainCapabilities<S[1]>>;
  frontTransversal: TransversalRule<PlainCapabilities<S[0]>, PlainCapabilities<S[1]>, PlainCapabilities<S[2]>>;
  joiner: JoinerRule<
    PlainCapabilities<S[0]>,
    PlainCapabilities<S[1]>,
    PlainCapabilities<S[2]>,
    PlainCapabilities<S[3]>
  >;
  transversal: TransversalRule<PlainCapabilities<S[0]>, PlainCapabilities<S[1]>, PlainCapabilities<S[2]>>;
}
