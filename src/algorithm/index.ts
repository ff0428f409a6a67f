export { filter } from "./filter.js";
export { each, fold, reduce } from "./fold.js";
export { map } from "./map.js";
export { memoize } from "./memoize.js";
export { refRange } from "./ref-range.js";
export { sum } from "./sum.js";
export { toArray } from "./to-array.js";
export { dropWhile, takeWhile, until } from "./until.js";
