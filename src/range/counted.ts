import { ALL, BIDIRECTIONAL, LENGTH } from "../core/flags.js";

/** The capabilities left to an adaptor that must count from the front to know what is at the back. */
export function countedFromFront(flags: number): number {
  return flags & (flags & LENGTH ? ALL : ALL & ~BIDIRECTIONAL);
}
