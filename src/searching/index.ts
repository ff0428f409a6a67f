export { count } from "./count.js";
export { all, any, canFind, find } from "./find.js";
