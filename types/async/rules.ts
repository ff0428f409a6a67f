import type { Whole } from "../after/bounds.js";
import type { Known, Proven, Settled } from "../after/known.js";
import type { CapabilitiesOf } from "../capabilities-of.js";
import type { Capability, Rule } from "../capability.js";
import type { SliceRule } from "../range.js";
import type { ChainRule, RoundRobinRule, ZipRule } from "../rules/combine.js";
import type { MergeRule } from "../rules/merge.js";
import type { ChunksRule, FlatMapRule, GroupsRule } from "../rules/nest.js";
import type {
  DistinctRule,
  DropRule,
  DropWhileRule,
  FilterRule,
  SliceBetweenRule,
  SliceEitherRule,
  SliceToEndRule,
  StrideRule,
  TailRule,
  TakeRule,
  UniqRule,
  UntilRule,
} from "../rules/select.js";
import type { RefRangeRule } from "../rules/share.js";
import type { CumulativeFoldRule, EnumerateRule, MapRule, RetroRule, TeeRule } from "../rules/transform.js";
import type { AsyncBrand, AsyncCapability, AsAsync, SyncPart } from "./capability.js";
import type { AsyncCapabilitiesOf, Seekable, Twin } from "./source.js";

/*
 * Each adaptor takes the rule of its sync twin. `AsAsync` then makes finite random access seekable, and `Seeks` is
 * `"seekable"` if every source is, for the adaptors through which a binary search can pass.
 */

/** A group is an array, and its bounds depend on neighbours alone, so it can be found from the back or from within. */
type Grouped<C extends Capability, Seeks> = GroupsRule<C> | Extract<AsAsync<C>, "bidirectional" | "seekable"> | Seeks;

interface Rules<C extends Capability, Seeks> {
  filter: FilterRule<C>;
  take: AsAsync<TakeRule<C>>;
  drop: AsAsync<DropRule<C>>;
  takeWhile: UntilRule<C>;
  dropWhile: DropWhileRule<C>;
  retro: AsAsync<RetroRule<C>> | Seeks;
  enumerate: AsAsync<EnumerateRule<C>>;
  stride: AsAsync<StrideRule<C>>;
  opSlice: AsAsync<SliceRule<C>>;
  chunks: AsAsync<ChunksRule<C>>;
  slice: AsAsync<SliceBetweenRule<C>>;
  sliceEither: AsAsync<SliceEitherRule<C>>;
  sliceToEnd: AsAsync<SliceToEndRule<C>>;
  /** The sync `tail` counts its source to give a `length`, which here would have to wait. */
  tail: AsAsync<Exclude<TailRule<C>, "length"> | Extract<C, "length">>;
  tee: TeeRule<C>;
  cumulativeFold: CumulativeFoldRule<C>;
  distinct: DistinctRule<C>;
  uniq: UniqRule<C>;
  pairwise: AsAsync<MapRule<C>>;
  windows: AsAsync<MapRule<C>>;
  chunkBy: Grouped<C, Seeks>;
  chunkOn: Grouped<C, Seeks>;
  refRange: RefRangeRule<C>;
  /** No two passes would give the same order, so it is a single pass. */
  mapUnordered: RefRangeRule<MapRule<C>>;
  flatMapUnordered: Extract<C, "infinite">;
  timedChunks: Extract<C, "infinite">;
}

interface ListRules<S extends readonly unknown[], Seeks> {
  chain: AsAsync<ChainRule<S>> | Seeks;
  zip: AsAsync<ZipRule<S>>;
  merge: MergeRule<S> | Seeks;
  /** As for `mapUnordered`. */
  interleave: RefRangeRule<Extract<RoundRobinRule<S>, Capability>>;
  /** The sources are the outer range and the inner ones. */
  flatMap: FlatMapRule<CapabilitiesOf<S[0]>, CapabilitiesOf<S[1]>>;
}

export type RuleName = keyof Rules<never, never>;
export type ListRuleName = keyof ListRules<[], never>;

type Kept<C> = C extends Exclude<AsyncCapability, "assignable"> ? C : never;

type Applied<Name extends RuleName, C> = [C] extends [infer Each]
  ? Kept<Rules<SyncPart<Each>, Extract<Each, "seekable">>[Name]>
  : never;

type KeptAlone<Name extends RuleName, Each = AsyncCapability> = Each extends unknown
  ? Each & Applied<Name, Each>
  : never;

/** While `C` is unknown this accepts anything and its constraint is `never`, so `AtLeast` asks nothing of what is assigned to the range. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above; it never reaches a user's type
type Inert<C> = [C] extends [unknown] ? any : never;

/**
 * While `C` is unknown, the part of it that `Name` keeps, so that the result fits a type that a user has written.
 * No async range is `"assignable"`, so none loses that.
 */
type AtLeast<Name extends RuleName, C> =
  Proven<Settled<C>, Name> extends true ? never : C & Whole<KeptAlone<Name> | "assignable", C> & Inert<C>;

/**
 * What the adaptor `Name` keeps of `C`. While `C` is unknown it stays one type that mentions `C` once, and it is
 * exported so that the declarations of generic functions can name it.
 *
 * @example
 * const kept: AsyncAfter<"filter", "bidirectional" | "length"> = "bidirectional";
 */
export type AsyncAfter<Name extends RuleName, C> = [C] extends [unknown] ? Applied<Name, C> | AtLeast<Name, C> : never;

type Brands<Cs extends readonly unknown[]> = { [K in keyof Cs]: AsyncBrand<unknown, Cs[K]> };
type Twins<B extends readonly unknown[]> = { [K in keyof B]: Twin<B[K]> };

/**
 * `AsyncAfter` for an adaptor over several sources. `Cs` lists what each of them has.
 *
 * @example
 * const kept: AsyncAfterAll<"chain", ["bidirectional", "forward"]> = "forward";
 */
export type AsyncAfterAll<Name extends ListRuleName, Cs extends readonly unknown[]> =
  // The first member keeps it waiting while any of the list is unknown.
  [Cs[number], Cs] extends [unknown, infer Each extends readonly unknown[]]
    ? Kept<ListRules<Twins<Brands<Each>>, Seekable<Brands<Each>[number]>>[Name]>
    : never;

/**
 * The names that are certain to be in `C`, even while part of it is unknown. A method's `Called` takes its default at each
 * call. Without it, this would be settled in the signature.
 */
type Certain<C, Called> =
  Known<SyncPart<C>, Called> | (Proven<C extends "seekable" ? "yes" : never, Called> extends true ? "seekable" : never);

export type WrittenAll<S extends readonly unknown[]> = { [K in keyof S]: AsyncCapabilitiesOf<S[K]> };
type CertainAll<S extends readonly unknown[], Called> = { [K in keyof S]: Certain<AsyncCapabilitiesOf<S[K]>, Called> };

/** The rule on what is certain keeps members visible in generic code, and the rule that is put off keeps callers exact. */
export type Next<Name extends RuleName, C, Called> = Rule<AsyncAfter<Name, Certain<C, Called>> | AsyncAfter<Name, C>>;

export type NextAll<Name extends ListRuleName, C, S extends readonly unknown[], Called> = Rule<
  // The outer `Certain` is for a list that is itself a type parameter.
  | Certain<AsyncAfterAll<Name, [Certain<C, Called>, ...CertainAll<S, Called>]>, Called>
  | AsyncAfterAll<Name, [C, ...WrittenAll<S>]>
>;
