import type { ElementType } from "../../types/element-type.js";
import type { SeedArgument, SummableSource, Total } from "../../types/rules/algorithm.js";
import { unsafeCast } from "../core/cast.js";
import { type Cursor, run } from "../core/cursor.js";
import { describe, typeError } from "../core/errors.js";
import { fused } from "../core/fusion.js";
import { FINITE, open } from "../sources/open.js";

/**
 * Adds the elements to `seed`, from left to right. Numbers start from 0; bigints need a seed, such as `0n`.
 * An element of any other type than the seed's is a `TypeError`.
 *
 * @example
 * sum([1, 2, 3]); // => 6
 * sum([1n, 2n], 0n); // => 3n
 *
 * @needs A finite source of numbers, or of bigints.
 * @cost O(n).
 */
export function sum<S extends SummableSource>(
  source: S,
  ...[seed]: SeedArgument<ElementType<S>>
): Total<ElementType<S>> {
  // Bigints are added by the same `+`. A field, unlike a captured variable, holds a double without boxing it.
  const running = { total: unsafeCast<number>(seed === undefined ? 0 : seed) };
  const big = typeof running.total === "bigint";
  if (!big && typeof running.total !== "number") {
    throw typeError("sum", `the seed must be a number or a bigint, got ${describe(seed)}`);
  }
  const cursor: Cursor<unknown> = open("sum", source, FINITE);
  const result = big ? undefined : fused(cursor, "sum", refuse, running.total);
  if (result) return result[0];
  run(cursor, (element) => {
    if (big ? typeof element !== "bigint" : typeof element !== "number") refuse(element, big);
    running.total += unsafeCast<number>(element);
  });
  return unsafeCast(running.total);
}

function refuse(element: unknown, big?: boolean): never {
  throw typeError("sum", `expected a ${big ? "bigint" : "number"}, like the seed, got ${describe(element)}`);
}
