// The exceptions to the rule that one pass runs a callback at most once for each element, by export.

const BOTH_ENDS = "The last element that stays is mapped to be tested from the back, and again when a pass gets to it.";
const SEARCH = "A search reads elements, and gives views that reach them again.";

/** These read an element again whatever the source. */
export const ALWAYS: Record<string, string> = {
  cycle: "Each lap reads the source again.",
  strip: BOTH_ENDS,
  stripRight: BOTH_ENDS,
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
