import type { Uninferred } from "../../../types/element-type.js";
import { unsafeCast } from "../../core/cast.js";
import { checkFunction } from "../../core/errors.js";

/**
 * Gives `source` to the first function, its result to the next, and so on, for up to sixteen. It reads as a method
 * chain does, but a bundle holds only the functions that are named, where `from` brings them all.
 *
 * @example
 * pipe([1, 2, 3, 4], (r) => filter(r, (x) => x > 1), retro, (r) => take(r, 2), toArray); // => [4, 3]
 *
 * @needs Whatever the first function needs.
 * @keeps Whatever the functions keep.
 * @cost That of the functions.
 */
export function pipe<
  // Each type defaults to the one before, so one signature serves any number of stages and an error lands on its stage.
  A,
  B = A,
  C = B,
  D = C,
  E = D,
  F = E,
  G = F,
  H = G,
  I = H,
  J = I,
  K = J,
  L = K,
  M = L,
  N = M,
  O = N,
  P = O,
  Q = P,
  Zero extends 0 = 0,
>(
  source: A,
  ...stages: [
    ((value: A) => B)?,
    ((value: B) => C)?,
    ((value: C) => D)?,
    ((value: D) => E)?,
    ((value: E) => F)?,
    ((value: F) => G)?,
    ((value: G) => H)?,
    ((value: H) => I)?,
    ((value: I) => J)?,
    ((value: J) => K)?,
    ((value: K) => L)?,
    ((value: L) => M)?,
    ((value: M) => N)?,
    ((value: N) => O)?,
    ((value: O) => P)?,
    ((value: P) => Q)?,
  ]
): Uninferred<Q, Zero> {
  for (const stage of stages) checkFunction("pipe", stage);
  return unsafeCast(
    unsafeCast<((value: unknown) => unknown)[]>(stages).reduce<unknown>((value, stage) => stage(value), source),
  );
}
