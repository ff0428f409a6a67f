export { count } from "./count.js";
export { all, any, canFind, find } from "./find.js";
export { extrema, maxCount, maxElement, maxIndex, minCount, minElement, minIndex } from "./extrema.js";
export { mean } from "./mean.js";
