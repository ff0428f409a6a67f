import type { ElementType } from "../../../types/element-type.js";
import type { SeedArgument, SummableSource, Total } from "../../../types/rules/reduce.js";
import { unsafeCast } from "../../core/cast.js";
import { run } from "../../core/cursor.js";
import { describe, typeError } from "../../core/errors.js";
import { FINITE } from "../../core/flags.js";
import { FOLD, Sink, SUM } from "../../core/sink.js";
import { checkNoCallback, isMapCall } from "../../shared/arguments/surplus.js";
import { open } from "../../sources/open.js";

/**
 * Adds the elements to `seed`, from left to right. Numbers start from 0; bigints need a seed, such as `0n`, as an
 * empty source cannot show their type. Elements of any other type, or of both, are a `TypeError`.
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
  checkNoCallback("sum", arguments);
  if (isMapCall(arguments)) seed = undefined;
  if (seed !== undefined && typeof seed !== "number" && typeof seed !== "bigint") {
    throw typeError("sum", `the seed must be a number or a bigint, got ${describe(seed)}`);
  }
  const cursor = open("sum", source, FINITE);
  if (typeof seed === "bigint") {
    const sink = new Sink(FOLD, addBigint, undefined, seed);
    run(cursor, sink);
    return unsafeCast(sink.value);
  }
  let big: bigint | undefined;
  const aside = (element: unknown): number => {
    big = seed === undefined && typeof element === "bigint" ? (big ?? 0n) + element : refuse(element, "number");
    return -0;
  };
  const sink = new Sink(SUM, aside);
  // Adding -0 changes no number, so a total that is still -0 shows that only bigints were met.
  sink.total = seed ?? -0;
  run(cursor, sink);
  if (big === undefined) return unsafeCast(seed === undefined ? sink.total + 0 : sink.total);
  if (!Object.is(sink.total, -0)) throw typeError("sum", "cannot add numbers and bigints together");
  return unsafeCast(big);
}

function refuse(element: unknown, expected: string): never {
  throw typeError("sum", `expected a ${expected}, like the seed, got ${describe(element)}`);
}

function addBigint(total: bigint, element: unknown): bigint {
  return total + (typeof element === "bigint" ? element : refuse(element, "bigint"));
}
