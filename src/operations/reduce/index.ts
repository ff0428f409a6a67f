export { largest, maxBy, minBy, smallest } from "./best.js";
export { extrema, maxCount, maxElement, maxIndex, minCount, minElement, minIndex } from "./extrema.js";
export { each, fold, reduce } from "./fold.js";
export { countBy, groupBy } from "./group-by.js";
export { mean } from "./mean.js";
export { sum } from "./sum.js";
export { toArray } from "./to-array.js";
export { toMap, toPartitioned, toSet } from "./to-collection.js";
export { walkLength } from "./walk-length.js";
