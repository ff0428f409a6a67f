export { cmp } from "./cmp.js";
export { equal, isSameLength } from "./equal.js";
export { isPermutation } from "./is-permutation.js";
export { levenshteinDistance } from "./levenshtein-distance.js";
export { mismatch } from "./mismatch.js";
