import type { ElementType } from "../../../types/element-type.js";
import type { SeedArgument, SummableSource, Total } from "../../../types/rules/reduce.js";
import { unsafeCast } from "../../core/cast.js";
import { run } from "../../core/cursor.js";
import { describe, typeError } from "../../core/errors.js";
import { FOLD, Sink, SUM } from "../../core/sink.js";
import { FINITE, open } from "../../sources/open.js";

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
  const start: unknown = seed === undefined ? 0 : seed;
  if (typeof start === "bigint") {
    const sink = new Sink(FOLD, addBigint, undefined, start);
    run(open("sum", source, FINITE), sink);
    return unsafeCast(sink.value);
  }
  if (typeof start !== "number") throw typeError("sum", `the seed must be a number or a bigint, got ${describe(seed)}`);
  const sink = new Sink(SUM, refuse);
  sink.total = start;
  run(open("sum", source, FINITE), sink);
  return unsafeCast(sink.total);
}

function refuse(element: unknown, expected = "number"): never {
  throw typeError("sum", `expected a ${expected}, like the seed, got ${describe(element)}`);
}

function addBigint(total: bigint, element: unknown): bigint {
  return total + (typeof element === "bigint" ? element : refuse(element, "bigint"));
}
