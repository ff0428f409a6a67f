export type { Appender, IsOutputRange, OutputRange } from "../../../types/output-range.js";
export { popBackExactly, popBackN, popFrontExactly, popFrontN } from "./pop.js";
export { appender, isOutputRange, nullSink, put, putAll } from "./put.js";
export { range } from "./range.js";
