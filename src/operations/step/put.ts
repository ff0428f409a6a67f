import type { ElementType } from "../../../types/element-type.js";
import type { Appender, OutputRange, ProvedOutput } from "../../../types/output-range.js";
import type { FiniteSource } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
import { fitting } from "../../core/collect.js";
import { run } from "../../core/cursor.js";
import { describe, typeError } from "../../core/errors.js";
import { ASSIGNABLE, FINITE } from "../../core/flags.js";
import { checkNoMore } from "../../shared/arguments/surplus.js";
import { hasPut, writer } from "../../shared/arguments/writer.js";
import { flagsOf, open } from "../../sources/open.js";
import { isUserRange } from "../../sources/user-range.js";

/**
 * Whether a value is an output range: an object with `put`, a function, or an assignable range. An array is
 * not, as it cannot be advanced. What the value accepts cannot be seen at run time.
 *
 * @example
 * isOutputRange(range([0])); // => true
 * isOutputRange([0]); // => false
 *
 * @needs Any value. It is not read or used up.
 * @cost O(1).
 */
export function isOutputRange<O>(value: O): value is ProvedOutput<O> {
  return (
    hasPut(value) || typeof value === "function" || (isUserRange(value) && !!((flagsOf("", value) ?? 0) & ASSIGNABLE))
  );
}

/**
 * Gives one element to an output range, even if that element is an array or a string. An assignable range has
 * its front written and popped, and is a `RangeError` once it is empty.
 *
 * @example
 * const cells = [0, 0];
 * const out = range(cells);
 * put(out, 7);
 * cells; // => [7, 0]
 * out.length; // => 1
 *
 * @needs An object with `put`, a function, or an `assignable` range.
 * @cost O(1).
 */
export function put<T>(target: OutputRange<T>, element: NoInfer<T>): void {
  writer("put", target)(element);
}

/**
 * Gives each element of `source` to an output range, as `put` does.
 *
 * @example
 * const out = appender<string>();
 * put(out, "ab");
 * putAll(out, "cd");
 * out.data; // => ["ab", "c", "d"]
 *
 * @needs An output range, and a finite source.
 * @cost O(n).
 */
export function putAll<S extends FiniteSource, Held = ElementType<S>>(
  target: OutputRange<NoInfer<ElementType<S>>, Held>,
  source: S,
): void {
  checkNoMore("putAll", arguments, 2);
  const write = writer("putAll", target);
  const cursor = open("putAll", source, FINITE);
  const appends = Array.isArray(unsafeCast<Partial<Appender<unknown>>>(target).data);
  run(appends ? fitting("putAll", cursor) : cursor, (element) => void write(element));
}

/**
 * An output range that appends to `data`, which is a new array unless one is given.
 *
 * @example
 * const out = appender([1]);
 * put(out, 2);
 * out.data; // => [1, 2]
 *
 * @needs Nothing, or an array, which is not copied.
 * @cost O(1), amortised, for each element.
 */
export function appender<T>(data: T[] = []): Appender<T> {
  if (!Array.isArray(data)) throw typeError("appender", `expected an array, got ${describe(data)}`);
  return { data, put: (element) => void data.push(element) };
}

/**
 * An output range that discards every element. It may be written with or without the call.
 *
 * @example
 * put(nullSink, 1);
 * toArray(tee([1, 2], nullSink())); // => [1, 2]
 *
 * @needs Nothing.
 * @cost O(1).
 */
export function nullSink(): (element: unknown) => void {
  return nullSink;
}
