import type { ForwardSource, SizedSource } from "../source.js";

/** Those of `Kept` that `C` has, if it also has `Needed`. */
export type Given<C, Needed, Kept> = Kept extends unknown
  ? { has: Needed | Kept } extends { has: C }
    ? Kept
    : never
  : never;

/** A source that can be counted without using it up. */
export type CountableSource<T = unknown> = ForwardSource<T> | SizedSource<T>;
