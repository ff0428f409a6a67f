export { memoize } from "./memoize.js";
export { refRange } from "./ref-range.js";
export type { Appender, IsOutputRange, OutputRange } from "../../../types/output-range.js";
export type { Proved } from "../../../types/proved.js";
export type {
  HasAssignableElements,
  HasLength,
  HasSlicing,
  IsBidirectionalRange,
  IsForwardRange,
  IsInfinite,
  IsInputRange,
  IsRandomAccessRange,
} from "../../../types/traits.js";
export { adapt } from "./adapt.js";
export { popBackExactly, popBackN, popFrontExactly, popFrontN } from "./pop.js";
export { appender, isOutputRange, nullSink, put, putAll } from "./put.js";
export { range } from "./range.js";
export { restrict } from "./restrict.js";
