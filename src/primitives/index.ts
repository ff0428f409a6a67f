export type { Appender, IsOutputRange, OutputRange } from "../../types/output-range.js";
export type { Proved } from "../../types/proved.js";
export type {
  HasAssignableElements,
  HasLength,
  HasSlicing,
  IsBidirectionalRange,
  IsForwardRange,
  IsInfinite,
  IsInputRange,
  IsRandomAccessRange,
} from "../../types/traits.js";
export { adapt } from "./adapt.js";
export { capabilitiesOf } from "./capabilities-of.js";
export {
  hasAssignableElements,
  hasLength,
  hasSlicing,
  isBidirectionalRange,
  isForwardRange,
  isInfinite,
  isInputRange,
  isRandomAccessRange,
} from "./guards.js";
export { popBackExactly, popBackN, popFrontExactly, popFrontN } from "./pop.js";
export { appender, isOutputRange, nullSink, put, putAll } from "./put.js";
export { tee } from "./tee.js";
export { walkLength } from "./walk-length.js";
