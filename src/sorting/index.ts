export type { SearchPolicy, SortedRange, SortedSource } from "../../types/sorted-range.js";
export { makeIndex, sort, sortBy } from "./sort.js";
export { assumeSorted } from "./sorted-range.js";
