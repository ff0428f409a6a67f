export type { Appender, IsOutputRange, OutputRange } from "../../../types/output-range.js";
export { adapt } from "./adapt.js";
export { memoize } from "./memoize.js";
export { pipe } from "./pipe.js";
export { popBackExactly, popBackN, popFrontExactly, popFrontN } from "./pop.js";
export { appender, isOutputRange, nullSink, put, putAll } from "./put.js";
export { range } from "./range.js";
export { refRange } from "./ref-range.js";
export { restrict } from "./restrict.js";
