export { chunks, slide } from "./chunks.js";
export { flatMap, joiner } from "./joiner.js";
