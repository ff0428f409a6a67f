export { cycle } from "./cycle.js";
export { generate } from "./generate.js";
export { inclusiveRange, iota } from "./iota.js";
export { only } from "./only.js";
export { recurrence } from "./recurrence.js";
export { repeat } from "./repeat.js";
export { sequence } from "./sequence.js";
