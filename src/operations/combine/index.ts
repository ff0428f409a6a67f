export { cartesianProduct } from "./cartesian-product.js";
export { chain } from "./chain.js";
export { choose, chooseAmong } from "./choose.js";
export { combinations } from "./combinations.js";
export { lockstep } from "./lockstep.js";
export { permutations } from "./permutations.js";
export { roundRobin } from "./round-robin.js";
export { zipLongest } from "./zip-longest.js";
export { zip, zipStrict } from "./zip.js";
