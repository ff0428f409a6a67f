export * as C from "caprange";
export { fuse, fuseAll } from "caprange/fuse";
export * as tx from "@thi.ng/transducers";
export * as E from "es-toolkit";
export { iterate, zip as iterareZip } from "iterare";
export { default as Lazy } from "lazy.js";
export { default as _ } from "lodash";
export * as R from "remeda";

export const hasIteratorHelpers = typeof [].values().map === "function";
