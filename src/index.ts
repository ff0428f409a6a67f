export type { AfterAll, JointOutcome } from "../types/after/after-all.js";
export type { After, Outcome } from "../types/after/after.js";
export type { Among } from "../types/after/among.js";
export type { IfSized, KeptWith } from "../types/after/known.js";
export type { CapabilitiesOf } from "../types/capabilities-of.js";
export type { CapabilityRecord, RecordOfArray } from "../types/capability-record.js";
export type { Capability, When } from "../types/capability.js";
export type { Comparator } from "../types/callback.js";
export type { ElementType } from "../types/element-type.js";
export type { NotesAfter, NotesOf } from "../types/notes.js";
export type { BidirectionalRange, ForwardRange, InputRange, RandomAccessRange, Range } from "../types/range.js";
export type {
  BidirectionalRangeLike,
  ForwardRangeLike,
  InputRangeLike,
  RandomAccessRangeLike,
} from "../types/range-like.js";
export type {
  AssignableRandomAccessSource,
  BidirectionalSource,
  FiniteSource,
  ForwardSource,
  RandomAccessSource,
  Source,
} from "../types/source.js";

export * from "./operations/index.js";
export * from "./pipeline/index.js";
