export { each, fold, reduce } from "./fold.js";
export { sum } from "./sum.js";
export { toArray } from "./to-array.js";
export { walkLength } from "./walk-length.js";
export { extrema, maxCount, maxElement, maxIndex, minCount, minElement, minIndex } from "./extrema.js";
export { mean } from "./mean.js";
