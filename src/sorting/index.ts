export type { SearchPolicy, SortedRange, SortedSource } from "../../types/sorted-range.js";
export { isSorted } from "./is-sorted.js";
export { nextPermutation } from "./next-permutation.js";
export { partition, partition3 } from "./partition.js";
export { randomShuffle } from "./random-shuffle.js";
export { makeIndex, sort, sortBy } from "./sort.js";
export { assumeSorted } from "./sorted-range.js";
export { partialSort, topN } from "./top-n.js";
