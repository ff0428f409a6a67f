import type { Cursor } from "./cursor.js";
import type { Sink } from "./sink.js";

/**
 * `fuse` fills this in, so that the main entry point need not import it. `loop` does what `cursor.loop` would, or
 * does nothing and returns `undefined`.
 */
export const fusion: { loop?: (cursor: Cursor<unknown>, sink: Sink<never>) => boolean | undefined } = {};
