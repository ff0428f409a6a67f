import type { Capability } from "../../types/capability.js";

// A cursor's `flags` hold its capabilities as bits, in the order of `NAMES`.
export const FORWARD = 1;
export const BIDIRECTIONAL = 2;
export const LENGTH = 4;
export const RANDOM_ACCESS = 8;
export const SLICING = 16;
export const ASSIGNABLE = 32;
export const INFINITE = 64;

export const ALL = 127;
/** Among what a function needs, the bit of `INFINITE` asks for the opposite: a source that ends. */
export const FINITE = 64;
/** What an array has. */
export const ARRAY = 63;
/** What a readonly array has. */
export const READONLY_ARRAY = 31;
/** Only a `View` has either of these. */
export const INDEXED = 24;

// The bits above the capabilities are traits, which every adaptor inherits from its inputs.

/** There may be an iterator underneath that needs closing. */
export const CLOSABLE = 128;
/** Someone else can see how far the cursor has moved, so loops must step it exactly as a user would. */
export const LENT = 256;
/** The capabilities depend on inner ranges that have not been seen yet: see `dependable`. */
export const UNSURE = 512;
/** Reading an element calls a user's code, so a `View` must remember its front and back. */
export const COMPUTED = 1024;
/** `fuse` has asked for consumers to run a generated loop. */
export const FUSED = 2048;
/** Each read may make an element that is an object anew, as `zip` does, so two reads that differ do not show a write. */
export const FRESH = 4096;
/** A `View` carries work from one element to the next, so loops must step it. */
export const STEPPED = 8192;
/** Which elements there are depends on their values, so a write can change it. */
export const JUDGED = 16384;
/** The length can change while nothing is popped, as that of a `Set` can. */
export const LIVE = 32768;
/** Forward only through `memoize`: reading it may pull from a single pass. */
export const MEMOIZED = 65536;
/** `FRESH`, and one bit more: even a number or a string may be computed on each read, so it is best read once. */
export const OPAQUE = 135168;
/** What `memoize` leaves of `UNSURE`: an inner range that has not been seen yet may be infinite. */
export const UNSURE_END = 262144;

export const NAMES: readonly Capability[] = [
  "forward",
  "bidirectional",
  "length",
  "randomAccess",
  "slicing",
  "assignable",
  "infinite",
];

export function namesOf(flags: number): Capability[] {
  return NAMES.filter((_, bit) => flags & (1 << bit));
}

/** Drops each capability that lacks what it comes with. */
export function supported(flags: number): number {
  if (!(flags & FORWARD)) return flags & ~(BIDIRECTIONAL | INDEXED);
  if (flags & INFINITE) return flags;
  if (!(flags & LENGTH)) return flags & ~INDEXED;
  return flags & BIDIRECTIONAL ? flags : flags & ~RANDOM_ACCESS;
}

/** The capabilities that every input has. */
export function common(inputs: readonly { flags: number }[]): number {
  return inputs.reduce((flags, input) => flags & input.flags, ALL);
}

/** The capabilities that at least one input has. */
export function some(inputs: readonly { flags: number }[]): number {
  return inputs.reduce((flags, input) => flags | input.flags, 0) & ALL;
}
