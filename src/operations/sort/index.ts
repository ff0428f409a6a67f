export type { SearchPolicy, SortedRange, SortedSource } from "../../../types/sorted-range.js";
export { isSorted } from "./is-sorted.js";
export { makeIndex, sort, sortBy } from "./sort.js";
export { assumeSorted } from "./assume-sorted.js";
export { partialSort, topN } from "./top-n.js";
