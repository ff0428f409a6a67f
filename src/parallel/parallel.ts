import type { CapabilitiesOf } from "../../types/capabilities-of.js";
import type { ElementType } from "../../types/element-type.js";
import type { Crossing } from "../../types/parallel/cloneable.js";
import type { Parallel, ParallelOptions, ParallelRule } from "../../types/parallel/parallel.js";
import type { Range } from "../../types/range.js";
import type { Source } from "../../types/source.js";
import { unsafeCast } from "../core/cast.js";
import { checkRoom } from "../core/collect.js";
import { checkCount, checkFunction, checkOptions, describe, rangeError, typeError } from "../core/errors.js";
import { FINITE } from "../core/flags.js";
import { wrap } from "../core/handle.js";
import { sum } from "../operations/reduce/sum.js";
import { open } from "../sources/open.js";
import type { Step } from "./dispatch.js";
import { type Batch, ParallelPass, type Purpose } from "./pass.js";
import { checkTask } from "./task.js";

/** A slip such as passing the length must not start threads until the machine gives out. */
const MOST_THREADS = 1024;
/** How many results of units `reduce` holds before it combines them. */
const MOST_PARTIALS = 256;

/** The range that holds the source. Opening it moves a single pass, as for any other function. */
type Held = Range<unknown> & { readonly length?: number };

function step(kind: Step["kind"], task: unknown, context?: unknown): Step {
  return { kind, address: checkTask(kind, task), task: unsafeCast(task), context };
}

async function drain(pass: ParallelPass, take: (batch: Batch) => unknown): Promise<void> {
  for await (const batch of pass.batches()) {
    try {
      await take(batch);
    } catch (error) {
      await pass.stopQuietly();
      throw error;
    }
  }
}

async function* elementsOf(pass: ParallelPass): AsyncGenerator<unknown, void> {
  for await (const { results } of pass.batches()) {
    for (let i = 0; i < results.length && pass.isLive(); i++) yield results[i];
  }
}

class ParallelPipeline {
  readonly #source: Held;
  readonly #steps: readonly Step[];
  readonly #options: ParallelOptions;

  constructor(name: string, source: unknown, steps: readonly Step[], options: ParallelOptions) {
    this.#source = wrap("parallel", open(name, source));
    this.#steps = steps;
    this.#options = options;
  }

  get length(): number | undefined {
    return this.#steps.some(({ kind }) => kind === "filter") ? undefined : this.#source.length;
  }

  get [Symbol.toStringTag](): string {
    return "Parallel";
  }

  map(task: unknown, ...contexts: unknown[]): ParallelPipeline {
    return this.#with("map", task, contexts);
  }

  filter(task: unknown, ...contexts: unknown[]): ParallelPipeline {
    return this.#with("filter", task, contexts);
  }

  async toArray(): Promise<unknown[]> {
    if (arguments.length) throw typeError("toArray", "got an argument; options such as signal go to parallel");
    const { length = 0 } = this;
    checkRoom("toArray", length);
    // Making room at once is quickest, up to the size where engines use a dictionary.
    const all = new Array<unknown>(length < 2 ** 25 ? length : 0);
    let count = 0;
    await drain(this.#pass("toArray"), ({ results }) => {
      checkRoom("toArray", count + results.length);
      for (let i = 0; i < results.length; i++) all[count++] = results[i];
    });
    all.length = count;
    return all;
  }

  async count(): Promise<number> {
    if (arguments.length) throw typeError("count", "got an argument; use filter first");
    let total = 0;
    await drain(this.#pass("count", "count"), ({ count }) => (total += count));
    return total;
  }

  async sum(seed?: number): Promise<number> {
    if (arguments.length > 1) throw typeError("sum", "got a second argument; options such as signal go to parallel");
    const ofNothing = sum([], seed);
    // The workers send every number, since adding up their own totals would round differently.
    let total = seed;
    await drain(this.#pass("sum"), ({ results }) => {
      if (results.length) total = sum(unsafeCast<number[]>(results), total);
    });
    return total ?? ofNothing;
  }

  async reduce(task: unknown): Promise<unknown> {
    const last = step("reduce", task);
    if (arguments.length > 1) throw typeError("reduce", "got a seed; put it before the source with chain");
    const { signal } = this.#options;
    let partials: unknown[] = [];
    const combine = (): Promise<void> => {
      const options = { signal, threads: 1, unitSize: partials.length };
      const pass = new ParallelPass(open("reduce", partials), [last], options, "collect");
      return drain(pass, ({ results }) => (partials = Array.from(results)));
    };
    await drain(this.#pass("reduce", "collect", this.#steps.concat(last)), ({ results }) => {
      if (results.length) partials.push(results[0]);
      return partials.length === MOST_PARTIALS && combine();
    });
    if (partials.length > 1) await combine();
    if (!partials.length) throw rangeError("reduce", "the range is empty");
    return partials[0];
  }

  /** Without this, `Array.from` would see only the length, and give that many of `undefined`. */
  [Symbol.iterator](): never {
    throw typeError("parallel", "its results are async; await its toArray(), or read it with for await");
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<unknown> {
    const pass = this.#pass("parallel", "loop");
    const elements = elementsOf(pass);
    return {
      next: () => elements.next(),
      // A generator's own `return` would wait behind a pending `next`, and do nothing before the first.
      async return() {
        await pass.stop();
        return elements.return();
      },
      [Symbol.asyncIterator]() {
        return this;
      },
    };
  }

  #with(kind: Step["kind"], task: unknown, contexts: unknown[]): ParallelPipeline {
    if (contexts.length > 1) throw typeError(kind, `got ${contexts.length} contexts; put them in one object`);
    return new ParallelPipeline(kind, this.#source, this.#steps.concat(step(kind, task, contexts[0])), this.#options);
  }

  #pass(name: string, purpose: Purpose = "collect", steps = this.#steps): ParallelPass {
    return new ParallelPass(open(name, this.#source, purpose === "loop" ? 0 : FINITE), steps, this.#options, purpose);
  }
}

function checked(options: ParallelOptions | undefined): ParallelOptions {
  const { unitSize, threads, signal, onProgress, ...others } = checkOptions("parallel", options);
  const [unknown] = Object.keys(others);
  if (unknown) throw typeError("parallel", `"${unknown}" is none of unitSize, threads, signal and onProgress`);
  if (unitSize !== undefined) checkCount("parallel", "unitSize", unitSize, 1);
  if (threads !== undefined) checkCount("parallel", "threads", threads, 1, MOST_THREADS);
  if (onProgress !== undefined) checkFunction("parallel", onProgress);
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    throw typeError("parallel", `signal must be an AbortSignal, got ${describe(signal)}`);
  }
  return { unitSize, threads, signal, onProgress };
}

/**
 * A pipeline whose `map`, `filter` and `reduce` run on worker threads, and whose results come in source order. They
 * take functions made by `task`. Nothing runs until `toArray`, `sum`, `count`, `reduce` or `for await` reads it. It
 * needs Node, Bun or Deno, and the package `piscina`.
 *
 * Each consumer is a new pass, which reads the source as the work goes on, so leave that unchanged meanwhile. A source
 * with slicing and a length is cut into eight units for each thread, of at most 2^20 elements. Any other, and any
 * under `for await`, is read in units that grow from one element until they take 10 ms or hold 4,096. A loop reads at
 * most two units ahead for each thread, and the other consumers eight; what was read ahead of a `break` is gone from a
 * single pass, even one lent with `refRange`. Inside a task, it runs in that worker and starts no threads.
 *
 * Values cross as by `structuredClone`, up to 1,000 objects deep, and no buffer is detached. A typed array or `Buffer`
 * takes only its own bytes. What several elements refer to is copied for each, unless the source is an array. A
 * function, symbol, promise, range or container is a `TypeError` that names the stage.
 *
 * @example
 * const total = (score: Task<(n: number) => number>) => parallel(iota(1e6)).map(score).sum();
 * parallel(iota(1e6)).length; // => 1000000
 *
 * @needs Any source whose elements can be copied to another thread.
 * @keeps `length` until a `filter`, and `infinite`.
 * @cost A copy of each element and each result. An `iota` and a typed array in shared memory are not copied.
 */
export function parallel<S extends Source>(
  source: S & NoInfer<Crossing<ElementType<S>, "an element">>,
  options?: NoInfer<ParallelOptions<ParallelRule<CapabilitiesOf<S>>>>,
): Parallel<ElementType<S>, ParallelRule<CapabilitiesOf<S>>> {
  return unsafeCast(new ParallelPipeline("parallel", source, [], checked(unsafeCast(options))));
}
