import type { Marking, PipelineOf } from "../../types/pipeline/pipeline.js";
import type { Source } from "../../types/source.js";
import { collect } from "../operations/reduce/to-array.js";
import { unsafeCast } from "../core/cast.js";
import type { Cursor } from "../core/cursor.js";
import { checkFunction } from "../core/errors.js";
import { RANDOM_ACCESS } from "../core/flags.js";
import { RangeHandle } from "../core/handle.js";
import { ORDER, type Order } from "../core/protocol.js";
import { firstMatch } from "../operations/search/count.js";
import { finder } from "../shared/needle.js";
import { SortedHandle } from "../operations/sort/assume-sorted.js";
import { FINITE, open } from "../sources/open.js";
import { isHandle, unpacked } from "../sources/recognise.js";
import { MAKERS, READERS } from "./generated/methods.js";

type Method = (this: RangeHandle<unknown>, ...args: never[]) => unknown;

class Pipeline<T> extends RangeHandle<T> {
  override derive(name: string, cursor: Cursor<T>): Pipeline<T> {
    return new Pipeline(name, cursor);
  }
}

class SortedPipeline<T> extends SortedHandle<T> {
  override derive(name: string, cursor: Cursor<T>): SortedPipeline<T> {
    return new SortedPipeline(name, cursor, this[ORDER]);
  }
}

/** The pipeline over any source. Its errors name the function `name`. */
function pipeline(name: string, source: unknown): unknown {
  const range = unpacked(source);
  const cursor = open(name, range);
  const order = unsafeCast<{ [ORDER]?: Order }>(range)[ORDER];
  return order ? new SortedPipeline(name, cursor, order) : new Pipeline(name, cursor);
}

/** Turns the range that the function `name` made, or each of a tuple of them, into a pipeline. */
function handOn(name: string, made: unknown): unknown {
  if (isHandle(made)) return pipeline(name, made);
  return Array.isArray(made) ? made.map((part) => handOn(name, part)) : made;
}

/** The methods that no function lies behind. */
const OWN: Record<string, Method> = {
  pipe(fn: (source: unknown) => Partial<RangeHandle<unknown> & Iterator<unknown>> | undefined) {
    checkFunction("pipe", fn);
    const result = fn(this);
    return result?.popFront || (result?.next && result[Symbol.iterator]) ? pipeline("pipe", result) : result;
  },
  includes(value: unknown) {
    const cursor = open("includes", this);
    const form = typeof value === "string" && cursor.isText?.() ? "subrange" : "element";
    return firstMatch(finder("includes", value, form), cursor)[0] >= 0;
  },
  join(separator?: string) {
    return collect(open("join", this, FINITE)).join(separator);
  },
  at(index: number) {
    open("at", this, RANDOM_ACCESS);
    const { length } = this;
    const whole = Math.trunc(index) || 0;
    const place = whole < 0 ? whole + (length ?? 0) : whole;
    return length === undefined || (place >= 0 && place < length) ? this.opIndex(place) : undefined;
  },
};

/** Runs at the first call of `from` rather than on import, so that bundlers can drop this module. */
function install(): void {
  const define = (name: string, value: Method, classes = [Pipeline, SortedPipeline]): void => {
    for (const { prototype } of classes) {
      Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
    }
  };
  for (const [name, method] of Object.entries(OWN)) define(name, method);
  for (const [name, fn] of Object.entries<(...args: never[]) => unknown>({ ...MAKERS, ...READERS })) {
    const makes = name in MAKERS;
    define(name, function (...args) {
      const result = fn(unsafeCast(this), ...args);
      return makes ? handOn(name, result) : result;
    });
  }
  const sorted: Record<string, Method> = unsafeCast(SortedHandle.prototype);
  for (const name of Object.getOwnPropertyNames(sorted)) {
    if (name in RangeHandle.prototype) continue;
    define(
      name,
      function (...args) {
        return handOn(name, sorted[name].apply(this, args));
      },
      [SortedPipeline],
    );
  }
}

/**
 * A range over `source` that has the functions as methods. The editor lists only those that its capabilities and
 * its elements allow. A sorted source gives a `SortedPipeline`.
 *
 * @example
 * from([1, 2, 3, 4]).filter((x) => x > 1).map((x) => x * 10).retro().toArray(); // => [40, 30, 20]
 *
 * @needs Any source.
 * @keeps Every capability.
 * @cost O(1).
 */
export function from<S extends Source, Mark = false>(source: Marking<S, Mark>): PipelineOf<S, Mark> {
  if (!("pipe" in Pipeline.prototype)) install();
  return unsafeCast(pipeline("from", source));
}
