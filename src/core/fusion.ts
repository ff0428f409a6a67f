import type { Cursor } from "./cursor.js";
import { FUSED } from "./flags.js";

export type Consumer = "sum" | "fold" | "each" | "count" | "find" | "toArray";

/** Runs a consumer as one generated loop, or returns `undefined`, having done nothing, if it cannot. */
export type Fuser = (cursor: Cursor<unknown>, consumer: Consumer, fn?: unknown, seed?: unknown) => [never] | undefined;

/** `fuse` fills this in, so that the main entry point need not import it. */
export const fusion: { fuser?: Fuser } = {};

export const fused: Fuser = (cursor, consumer, fn, seed) =>
  cursor.flags & FUSED ? fusion.fuser?.(cursor, consumer, fn, seed) : undefined;
