export type { WritableElement } from "../../../types/writable-element.js";
export { bringToFront } from "./bring-to-front.js";
export { copy, fill } from "./copy.js";
export { nextPermutation } from "./next-permutation.js";
export { partition, partition3 } from "./partition.js";
export { randomShuffle } from "./random-shuffle.js";
export { remove } from "./remove.js";
export { reverse } from "./reverse.js";
export { swapAt, swapRanges } from "./swap.js";
