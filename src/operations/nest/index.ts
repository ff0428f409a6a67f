export { chunkBy, chunkOn } from "./chunk-by.js";
export { chunks, slide } from "./chunks.js";
export { evenChunks } from "./even-chunks.js";
export { group } from "./group.js";
export { flatMap, joiner } from "./joiner.js";
export { pairwise } from "./pairwise.js";
export { splitter } from "./splitter.js";
export { transposed } from "./transposed.js";
export { frontTransversal, transversal } from "./transversal.js";
