/// <reference lib="esnext.disposable" preserve="true" />
import type { IfFinite } from "../pipeline/gates.js";
import type { AsyncBrand, AsyncCapability } from "./capability.js";
import type { AsyncCommonMethods, AsyncFiniteMethods, AsyncGatedMembers } from "./methods.js";

/** The members that depend on the type. With a generic interface among its parts, errors would spell `AsyncRange` out. */
type AsyncBase<T, C, Why> = {
  readonly " async": AsyncBrand<T, C, Why>;
  /** Iterates from the front. A forward range stays where it is; a single pass is used up. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T>;
};

interface MemberNames {
  forward: never;
  bidirectional: "retro" | "toReversed";
  length: "length";
  randomAccess: "opIndex" | "at";
  slicing: "opSlice";
  assignable: never;
  infinite: "infinite";
  seekable: "bisect";
}

type Members<C> = C extends AsyncCapability ? MemberNames[C] : never;

/**
 * A lazy async sequence of `T` that has the capabilities `C`. Its operations are methods, and one that `C` rules out is
 * absent. More capabilities make a subtype.
 *
 * @example
 * const r: AsyncRange<number, "bidirectional"> = fromAsync([1, 2, 3]).filter(async (x) => x < 3);
 * await r.last(); // => 2
 */
export type AsyncRange<T, C extends AsyncCapability = never, Why = never> = AsyncBase<T, C, Why> &
  AsyncCommonMethods &
  IfFinite<C, AsyncFiniteMethods> &
  Pick<AsyncGatedMembers, Members<C>>;
