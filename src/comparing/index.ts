export { equal } from "./equal.js";
