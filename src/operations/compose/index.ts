export { adapt } from "./adapt.js";
export { pipe } from "./pipe.js";
export { restrict } from "./restrict.js";
