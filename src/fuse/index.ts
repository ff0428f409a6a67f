export { fuse } from "./fuse.js";
export { fuseAll } from "./fuse-all.js";
