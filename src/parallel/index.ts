export type { Parallel, ParallelOptions, Task } from "../../types/parallel/parallel.js";
export { parallel } from "./parallel.js";
export { task } from "./task.js";
