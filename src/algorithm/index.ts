export { filter } from "./filter.js";
export { each, fold, reduce } from "./fold.js";
export { map } from "./map.js";
export { toArray } from "./to-array.js";
