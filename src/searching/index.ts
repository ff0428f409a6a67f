export { canFind, count, countUntil } from "./count.js";
export { extrema, maxCount, maxElement, maxIndex, minCount, minElement, minIndex } from "./extrema.js";
export { all, any, find } from "./find.js";
export { findAdjacent, findAmong, strip, stripLeft, stripRight } from "./find-rest.js";
export { findSplit, findSplitAfter, findSplitBefore } from "./find-split.js";
export { mean } from "./mean.js";
export { commonPrefix, endsWith, skipOver, startsWith } from "./starts-with.js";
