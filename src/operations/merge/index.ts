export {
  merge,
  multiwayMerge,
  multiwayUnion,
  setDifference,
  setIntersection,
  setSymmetricDifference,
} from "./merge.js";
