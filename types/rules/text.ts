import type { Capability } from "../capability.js";

/** The output has another length than the input, and no element of it has a place in the source. */
export type TranscodeRule<C extends Capability> = Extract<C, "forward" | "bidirectional" | "infinite">;

export interface TextRules<C extends Capability> {
  decodeUtf8: TranscodeRule<C>;
  encodeUtf8: TranscodeRule<C>;
}
