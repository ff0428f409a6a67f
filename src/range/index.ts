export { chain } from "./chain.js";
export { drop, dropBack, dropBackExactly, dropBackOne, dropExactly, dropOne } from "./drop.js";
export { range } from "./range.js";
export { retro } from "./retro.js";
export { take } from "./take.js";
