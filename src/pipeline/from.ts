import type { Marking, PipelineOf } from "../../types/pipeline/pipeline.js";
import type { FiniteSource, Source } from "../../types/source.js";
import { unsafeCast } from "../core/cast.js";
import type { Cursor } from "../core/cursor.js";
import { checkFunction, describe, typeError } from "../core/errors.js";
import { RangeHandle } from "../core/handle.js";
import { type Order, ORDER } from "../core/protocol.js";
import { groupBy } from "../operations/reduce/group-by.js";
import { checkNoCallback } from "../shared/arguments/surplus.js";
import { SortedHandle } from "../shared/sorted/sorted-handle.js";
import { open } from "../sources/open.js";
import { isHandle, unpacked } from "../sources/recognise.js";
import { isUserRange } from "../sources/user-range.js";
import { ARRAY_MAKERS, ARRAY_READERS } from "./array-methods.js";
import { MAKERS, READERS } from "./generated/methods.js";

type Method = (this: RangeHandle<unknown>, ...args: never[]) => unknown;

/** Other libraries give these a count, which would be ignored. A function cannot tell one from the index that `Array.from` passes. */
const UNCOUNTED = ["first", "last", "cycle", "permutations", "pairwise", "takeOne", "dropOne", "dropBackOne"];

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
  // What `wrap` has just made needs none of the checks of `open`.
  const cursor = unsafeCast<object>(made)?.constructor === RangeHandle && RangeHandle.shared(made);
  if (cursor) return new Pipeline(name, cursor);
  if (isHandle(made)) return pipeline(name, made);
  return Array.isArray(made) ? made.map((part) => handOn(name, part)) : made;
}

/** What `pipe` hands on: a range or an iterable iterator as a pipeline, and anything else as it is. */
function piped(result: unknown): unknown {
  if (isUserRange(result)) return pipeline("pipe", result);
  const iterator = unsafeCast<Partial<IterableIterator<unknown>> | undefined>(result);
  if (typeof iterator?.next !== "function" || !iterator[Symbol.iterator]) return result;
  const made = pipeline("pipe", iterator);
  // The type `Iterator` does not show that a value is iterable, so its caller expects the iterator itself.
  for (const name of ["next", "return", "throw"] as const) {
    Object.defineProperty(made, name, { value: iterator[name]?.bind(iterator) });
  }
  return made;
}

/** Calls each function in turn. */
function pipe(source: unknown, ...stages: ((source: unknown) => unknown)[]): unknown {
  for (const stage of stages.length ? stages : [undefined]) checkFunction("pipe", stage);
  return stages.reduce((value, stage) => piped(stage(value)), source);
}

let installed = false;

/** Runs at the first call of `from` rather than on import, so that bundlers can drop this module. */
function install(): void {
  installed = true;
  const define = (name: string, value: Method, classes = [Pipeline, SortedPipeline]): void => {
    for (const { prototype } of classes) {
      Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
    }
  };
  const makers = { ...MAKERS, ...ARRAY_MAKERS };
  for (const [name, fn] of Object.entries<(...args: never[]) => unknown>({
    ...makers,
    ...READERS,
    ...ARRAY_READERS,
    pipe,
  })) {
    const makes = name in makers;
    const uncounted = UNCOUNTED.includes(name);
    define(name, function (...args) {
      if (uncounted && typeof args[0] === "number") throw typeError(name, `takes no count, got ${describe(args[0])}`);
      // A call with a spread is slow, and most methods take one argument or none.
      const self: never = unsafeCast(this);
      const result = args.length === 1 ? fn(self, args[0]) : args.length ? fn(self, ...args) : fn(self);
      return makes ? handOn(name, result) : result;
    });
  }
  const sorted: Record<string, Method> = unsafeCast(SortedHandle.prototype);
  for (const name of Object.getOwnPropertyNames(sorted)) {
    if (name in RangeHandle.prototype) continue;
    define(
      name,
      function (...args) {
        // Without a key, `groupBy` is the sorted range's own. With one, it is the function.
        if (name === "groupBy" && args.length) return groupBy(unsafeCast<FiniteSource>(this), args[0]);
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
  checkNoCallback("from", arguments);
  if (!installed) install();
  return unsafeCast(pipeline("from", source));
}
