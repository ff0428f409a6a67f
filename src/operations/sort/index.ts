export type { SearchPolicy, SortedRange, SortedSource } from "../../../types/sorted-range.js";
export { assumeSorted } from "./assume-sorted.js";
export { ascending, descending } from "./by-key.js";
export { isSorted } from "./is-sorted.js";
export { makeIndex, sort, sortBy } from "./sort.js";
export { toSorted } from "./to-sorted.js";
export { partialSort, topN } from "./top-n.js";
