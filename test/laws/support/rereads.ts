// The exceptions to the rule that one pass runs a callback at most once for each element, by export.

const SEARCH = "A search reads elements, and gives views that reach them again.";

/** These read an element again whatever the source. */
export const ALWAYS: Record<string, string> = {
  cycle: "Each lap reads the source again.",
  skipOver: "It looks ahead through a copy, as `startsWith` would, and then moves the range itself.",
};

/** These do so only where the source has `randomAccess` or `slicing`, as they then reach its elements by index. */
export const BY_INDEX: Record<string, string> = {
  cartesianProduct: "Each tuple reads its own elements.",
  slide: "Windows that overlap are views.",
  assumeSorted: SEARCH,
  bisect: SEARCH,
  commonPrefix: SEARCH,
  findAdjacent: SEARCH,
  findSplit: SEARCH,
  findSplitAfter: SEARCH,
  findSplitBefore: SEARCH,
};
