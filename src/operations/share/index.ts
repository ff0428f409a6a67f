export { memoize } from "./memoize.js";
export { refRange } from "./ref-range.js";
