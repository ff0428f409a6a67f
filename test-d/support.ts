// A source of each kind for the type tests, and an assertion of type identity that any compiler can check.
import type { Capability, Range } from "caprange";
import type { IsEqual } from "type-fest";

/** `typeOf(value).is<T>()` compiles only if the type of `value` is exactly `T`. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...same: IsEqual<Actual, Expected> extends true ? [] : [actual: Actual]): void;
};

export type F = "forward";
export type FL = "forward" | "length";
export type FB = "forward" | "bidirectional";
export type FBL = FB | "length";
export type FBLR = FBL | "randomAccess";
export type FBLRS = FBLR | "slicing";
export type FBLRSA = Exclude<Capability, "infinite">;

export declare const input: Range<number>;
export declare const inputSized: Range<number, "length">;
export declare const forward: Range<number, F>;
export declare const forwardSized: Range<number, FL>;
export declare const bidirectional: Range<number, FB>;
export declare const bidirectionalSized: Range<number, FBL>;
export declare const randomAccess: Range<number, FBLR>;
export declare const sliceable: Range<number, FBLRS>;
export declare const endlessInput: Range<number, "infinite">;
export declare const endlessForward: Range<number, F | "infinite">;
export declare const endlessIndexed: Range<number, F | "randomAccess" | "infinite">;
export declare const array: number[];
export declare const readonlyArray: readonly number[];
export declare const set: Set<number>;
export declare const generator: Generator<number>;
