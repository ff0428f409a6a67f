import type { Capability, ReadonlyArrayCapability, Rule } from "../capability.js";
import type { HasRange, InputRangeLike } from "../range-like.js";
import type { ForwardSource } from "../source.js";

/** `number` or `bigint`, whichever `N` is a literal of. */
export type Numeric<N> = N extends bigint ? bigint : number;

/** What an infinite range that is worked out from an index can do. */
export type SequenceCapability = Rule<"forward" | "randomAccess" | "slicing" | "infinite">;

export type RepeatRule<Count> = [Count] extends [[]]
  ? SequenceCapability
  : [Count] extends [[number]]
    ? ReadonlyArrayCapability
    : "forward";

/** A range that never ends. */
export interface InfiniteRangeLike<T> extends InputRangeLike<T> {
  readonly infinite: true;
}

/** A source that can start again, or never has to. */
export type CyclableSource<T = unknown> = ForwardSource<T> | InfiniteRangeLike<T> | HasRange<InfiniteRangeLike<T>>;

export type CycleRule<C extends Capability> = Rule<"infinite" | Exclude<C, "bidirectional" | "length">>;

/** What the callback of `recurrence` is given: as many terms as there are first ones, then an index. */
export type Terms<Initial extends readonly unknown[]> = [...{ [K in keyof Initial]: Initial[number] }, n: number];

export interface GenerateRules<C extends Capability> {
  cycle: CycleRule<C>;
}
