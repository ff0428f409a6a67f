export { chain } from "./chain.js";
export { choose, chooseAmong } from "./choose.js";
export { lockstep } from "./lockstep.js";
export { roundRobin } from "./round-robin.js";
export { zipLongest } from "./zip-longest.js";
export { zip, zipStrict } from "./zip.js";
export { cartesianProduct } from "./cartesian-product.js";
export { permutations } from "./permutations.js";
