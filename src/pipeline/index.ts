export type { Pipeline, SortedPipeline } from "../../types/pipeline/pipeline.js";
export { from } from "./from.js";
