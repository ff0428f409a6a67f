import type { Capability, Implied, Rule } from "../capability.js";

/**
 * The name of something an async range can do: a `Capability`, or `"seekable"`, which adds `bisect`. No async range
 * is `"assignable"`.
 *
 * @example
 * const labels = <T, C extends AsyncCapability>(r: AsyncRange<T, C>) => r.map(String);
 */
export type AsyncCapability = Capability | "seekable";

/** `C` as the rules of sync ranges know it, with what it always comes with. */
export type SyncPart<C> = C extends "seekable" ? "forward" : C extends Capability ? Implied<C> : never;

/** Those of `C` that an async range can have, and `"seekable"` for finite random access. */
export type AsAsync<C> = Rule<
  Exclude<Extract<C, Capability>, "assignable"> | ("randomAccess" | "length" extends C ? "seekable" : never)
>;

/**
 * Carries an async range's element type and capabilities. More capabilities make a subtype. It does not exist at run
 * time, and the space that starts its key keeps it out of completions.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the notes, as in `RangeBrand`
export interface AsyncBrand<T, C, Why = never> {
  readonly element: T;
  readonly has: Record<SyncPart<C> | Extract<C, "seekable">, true>;
}

export interface AsyncBranded<T, C, Why = never> {
  readonly " async": AsyncBrand<T, C, Why>;
}
