export { bisect } from "./bisect.js";
export { canFind, count, countUntil } from "./count.js";
export { first, last } from "./ends.js";
export { findAdjacent, findAmong, strip, stripLeft, stripRight } from "./find-rest.js";
export { findSplit, findSplitAfter, findSplitBefore } from "./find-split.js";
export { all, any, find } from "./find.js";
export { commonPrefix, endsWith, skipOver, startsWith } from "./starts-with.js";
