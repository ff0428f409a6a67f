export type { AsyncCapability } from "../../types/async/capability.js";
export type { ByteSource, FileSource, LinesOptions } from "../../types/async/lines.js";
export type { AsyncNotesOf } from "../../types/async/notes.js";
export type { AsyncRange } from "../../types/async/range.js";
export type { AsyncAfter, AsyncAfterAll } from "../../types/async/rules.js";
export type { AsyncCapabilitiesOf, AsyncElementType, AsyncSource, PagedSource } from "../../types/async/source.js";

export { fromAsync } from "./sources/from-async.js";
export { paged } from "./sources/paged.js";
export { lines } from "./lines/lines.js";
export { follow } from "./lines/follow.js";
export { file } from "./lines/file.js";
