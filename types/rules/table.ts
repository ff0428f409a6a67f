import type { Capability } from "../capability.js";
import type { CombineListRules, CombineRules } from "./combine.js";
import type { ComposeListRules } from "./compose.js";
import type { GenerateRules } from "./generate.js";
import type { MergeListRules, MergeRules } from "./merge.js";
import type { MutateRules } from "./mutate.js";
import type { NestListRules, NestRules } from "./nest.js";
import type { SearchRules } from "./search.js";
import type { SelectListRules, SelectRules } from "./select.js";
import type { ShareRules } from "./share.js";
import type { SortRules } from "./sort.js";
import type { TextRules } from "./text.js";
import type { TransformListRules, TransformRules } from "./transform.js";

/**
 * The rules of one source, by the name that `After` takes: that of the function, or of a part that it returns.
 * A function that keeps every capability needs none.
 */
export interface Rules<C extends Capability>
  extends
    CombineRules<C>,
    GenerateRules<C>,
    MergeRules<C>,
    MutateRules<C>,
    NestRules<C>,
    SearchRules<C>,
    SelectRules<C>,
    ShareRules<C>,
    SortRules<C>,
    TextRules<C>,
    TransformRules<C> {}

/** The rules of a list of sources, by the name that `AfterAll` takes. */
export interface ListRules<S extends readonly unknown[]>
  extends
    CombineListRules<S>,
    ComposeListRules<S>,
    MergeListRules<S>,
    NestListRules<S>,
    SelectListRules<S>,
    TransformListRules<S> {}

/** The functions whose elements come from any of their sources, so that a write may land in any. */
export type Mixing = "chain" | "choose" | "chooseAmong" | "roundRobin";

/** The rules that only strike out some capabilities, whatever else the source has. */
export type Sieve =
  | "cache"
  | "chunkBy"
  | "chunkOn"
  | "cumulativeFold"
  | "decodeUtf8"
  | "distinct"
  | "dropWhile"
  | "encodeUtf8"
  | "filter"
  | "group"
  | "intersperse"
  | "map"
  | "multiwayMerge"
  | "multiwayUnion"
  | "padLeft"
  | "pairwise"
  | "refRange"
  | "splitter"
  | "takeWhile"
  | "tee"
  | "transposed"
  | "uniq"
  | "until"
  | "windows";

/** The rules that can lose more when they are applied a second time. */
export type Restless = "sliceEither";
