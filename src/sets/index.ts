export { cartesianProduct } from "./cartesian-product.js";
export {
  merge,
  multiwayMerge,
  multiwayUnion,
  setDifference,
  setIntersection,
  setSymmetricDifference,
} from "./operations.js";
export { permutations } from "./permutations.js";
