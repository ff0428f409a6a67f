import type { IsNever } from "type-fest";
import type { CapabilitiesOf } from "./capabilities-of.js";
import type { Capability } from "./capability.js";
import type { Source } from "./source.js";

type Has<S, C extends Capability> = IsInputRange<S> extends true ? (C extends CapabilitiesOf<S> ? true : false) : false;

/**
 * Whether `S` is a source: anything that a function accepts.
 *
 * @example
 * const answer: IsInputRange<string> = true;
 */
export type IsInputRange<S> = IsNever<S> extends true ? false : [S] extends [Source] ? true : false;

/**
 * Whether the type `S` has `forward`. A union has it only if every member does.
 *
 * @example
 * const answer: IsForwardRange<Set<number>> = true;
 */
export type IsForwardRange<S> = Has<S, "forward">;

/**
 * Whether the type `S` has `bidirectional`. A union has it only if every member does.
 *
 * @example
 * const answer: IsBidirectionalRange<Set<number>> = false;
 */
export type IsBidirectionalRange<S> = Has<S, "bidirectional">;

/**
 * Whether the type `S` has `randomAccess`. A union has it only if every member does.
 *
 * @example
 * const answer: IsRandomAccessRange<number[]> = true;
 */
export type IsRandomAccessRange<S> = Has<S, "randomAccess">;

/**
 * Whether the type `S` has `infinite`. A union has it only if every member does.
 *
 * @example
 * const answer: IsInfinite<Range<number, "infinite">> = true;
 */
export type IsInfinite<S> = Has<S, "infinite">;

/**
 * Whether the type `S` has `length`. A union has it only if every member does.
 *
 * @example
 * const answer: HasLength<string> = false;
 */
export type HasLength<S> = Has<S, "length">;

/**
 * Whether the type `S` has `slicing`. A union has it only if every member does.
 *
 * @example
 * const answer: HasSlicing<Uint8Array> = true;
 */
export type HasSlicing<S> = Has<S, "slicing">;

/**
 * Whether the type `S` has `assignable`. A union has it only if every member does.
 *
 * @example
 * const answer: HasAssignableElements<readonly number[]> = false;
 */
export type HasAssignableElements<S> = Has<S, "assignable">;
