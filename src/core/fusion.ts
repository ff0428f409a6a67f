import type { Cursor } from "./cursor.js";
import type { Sink } from "./sink.js";

/** `caprange/fuse` fills this in, so that the main entry point need not import it. */
export const fusion: {
  /** Does what `cursor.loop` would, or does nothing and returns `undefined`. */
  loop?: (cursor: Cursor<unknown>, sink: Sink<never>) => boolean | undefined;
  /** From how many elements a pipeline is fused though it is not `FUSED`. */
  threshold: number;
} = { threshold: Infinity };
