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

/*
 * The bits above the capabilities are traits, which an adaptor inherits from its inputs. docs/architecture.md has a
 * table of them. Another installed copy of the package reads them too, so a bit never moves, and 4096 and 262144 stay
 * unused. 16384 is `JUDGED` and 32768 is `LIVE`, which the core never reads.
 */

/** `first(map(generator, f))` must call the generator's `return()`. */
export const CLOSABLE = 128;
/** `first(refRange(r))` must leave `r` just past that element, so a loop steps the cursor as a user would. */
export const LENT = 256;
/** `flatMap(a, f)` reports `forward` before it has seen that `f` returns no generator: see `Cursor.demand`. */
export const UNSURE = 512;
/** `map(a, f).front` calls `f`, and reading `front` again must not. */
export const COMPUTED = 1024;
/** `sum(fuse(r))` runs a generated loop. */
export const FUSED = 2048;
/** `pairwise(map(a, f))` hands each result of `f` on to the next pair, so a loop steps the view. */
export const STEPPED = 8192;
/** `console.log(memoize(generator))` must not pull from the generator, though the range is forward. */
export const MEMOIZED = 65536;
/** A user's `front` getter may do work, so `map(theirRange, f)` reads it only once. */
export const OPAQUE = 131072;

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
