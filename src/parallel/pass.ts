import type { ParallelOptions } from "../../types/parallel/parallel.js";
import type { Cursor } from "../core/cursor.js";
import { INFINITE, LENGTH } from "../core/flags.js";
import { isView } from "../core/view.js";
import { Cutter } from "./cutter.js";
import { dispatcher, type Dispatcher, type Step } from "./dispatch.js";
import { builtIn, host } from "./host.js";
import { cutOff, isThenable, type Unit } from "./job.js";
import { unpack } from "./parcel.js";

/** Enough to even out uneven work. It is also how many a collector may have ahead of the one that it waits for. */
const UNITS_PER_THREAD = 8;
/** The same for a loop, which may well stop early: one that runs, and one that is ready. */
const LOOP_UNITS_PER_THREAD = 2;
/** Bounds the memory that the results of one slice take. */
const LARGEST_SLICE = 2 ** 20;
const LARGEST_BATCH = 4096;
/** Long enough to hide the trip to a worker, and short enough for results to flow. */
const BATCH_MILLISECONDS = 10;
/** How long an unwanted unit has to finish its element. After that its thread is ended, and another must start. */
const GRACE_MILLISECONDS = 100;

/** What a pass is for: a `for await` loop, a consumer that needs every result, or one that needs their number. */
export type Purpose = "loop" | "collect" | "count";

/** What came of a unit. */
export interface Batch {
  readonly results: ArrayLike<unknown>;
  readonly count: number;
  /** What was thrown after those results. */
  readonly failure?: [error: unknown] | undefined;
}

const failure = (error: unknown): Batch => ({ results: [], count: 0, failure: [error] });

/** One reading of a source. It keeps a bounded number of units under way, and hands over their results in order. */
export class ParallelPass {
  readonly #cutter: Cutter;
  readonly #steps: readonly Step[];
  readonly #options: ParallelOptions;
  readonly #purpose: Purpose;
  readonly #total: number | undefined;
  readonly #sliced: boolean;
  /** The units that were started and not yet handed over. None of these promises rejects. */
  readonly #queue: Promise<Batch>[] = [];
  /** For the index of each running unit, what ends its thread. */
  readonly #running = new Map<number, () => void>();
  #dispatcher: Dispatcher | undefined;
  #started = 0;
  #done = 0;
  #batchSize = 1;
  #ended = false;
  #stopped: Promise<void> | undefined;

  constructor(cursor: Cursor<unknown>, steps: readonly Step[], options: ParallelOptions, purpose: Purpose) {
    this.#cutter = new Cutter(cursor);
    this.#steps = steps;
    this.#options = options;
    this.#purpose = purpose;
    this.#total = cursor.flags & LENGTH ? cursor.length() : undefined;
    this.#sliced = purpose !== "loop" && isView(cursor) && !(cursor.flags & INFINITE);
  }

  /** Starts the work, and gives each batch in source order. However it ends, the work has stopped by then. */
  async *batches(): AsyncGenerator<Batch, void> {
    const { signal, threads } = this.#options;
    try {
      this.isLive();
      signal?.addEventListener("abort", this.#abandon);
      const through = (this.#dispatcher = dispatcher(this.#steps, this.#purpose === "count", threads));
      for (this.#fill(through); this.#queue.length; this.#fill(through)) {
        const batch = await this.#queue[0];
        if (!this.isLive()) break;
        yield batch;
        if (batch.failure) throw batch.failure[0];
        void this.#queue.shift();
      }
      this.isLive();
    } catch (error) {
      await this.stopQuietly();
      throw error;
    } finally {
      await this.stop();
    }
  }

  /** Whether results are still wanted. It throws the reason for an abort. */
  isLive(): boolean {
    const { signal } = this.#options;
    if (signal?.aborted) throw signal.reason;
    return !this.#stopped;
  }

  /** Stops every unit and closes the source. Only the first call can reject, with what closing threw. */
  stop(): Promise<void> {
    if (this.#stopped) return this.#stopped.catch(() => {});
    this.#options.signal?.removeEventListener("abort", this.#abandon);
    this.#cancelFrom(0);
    return (this.#stopped = Promise.all(this.#queue).then(() => {
      this.#dispatcher?.close?.();
      this.#cutter.close();
    }));
  }

  /** As `stop`, on the way out of an error, which wins over any that closing throws. */
  stopQuietly(): Promise<void> {
    return this.stop().catch(() => {});
  }

  readonly #abandon = (): void => void this.stopQuietly();

  #cancelFrom(first: number): void {
    this.#ended = true;
    if (this.#dispatcher) cutOff(this.#dispatcher.cutoff, first);
    for (const [index, kill] of this.#running) if (index >= first) kill();
  }

  #fill(through: Dispatcher): void {
    const { threads, cutoff } = through;
    const ahead = threads * (this.#purpose === "loop" ? LOOP_UNITS_PER_THREAD : UNITS_PER_THREAD);
    const slice = Math.min(Math.ceil((this.#total ?? 0) / (threads * UNITS_PER_THREAD)), LARGEST_SLICE);
    while (!this.#ended && this.#started < cutoff[0] && this.#running.size < threads && this.#queue.length < ahead) {
      const began = host.performance.now();
      try {
        const unit = this.#cutter.cut(this.#options.unitSize ?? (this.#sliced ? slice : this.#batchSize));
        if (unit) this.#queue.push(this.#run(through, unit, host.performance.now() - began));
        else this.#ended = true;
      } catch (error) {
        this.#ended = true;
        this.#queue.push(Promise.resolve(failure(error)));
      }
    }
  }

  async #run(through: Dispatcher, unit: Unit, cutting: number): Promise<Batch> {
    const index = this.#started++;
    const timers = builtIn("timers");
    const killer = new host.AbortController();
    let timer: unknown;
    this.#running.set(index, () => (timer ??= timers.setTimeout(() => killer.abort(), GRACE_MILLISECONDS)));
    let batch: Batch;
    try {
      const { results, count, milliseconds, thrown } = await through.send(unit, index, killer.signal);
      batch = { results: unpack(results), count, failure: thrown && [unpack(thrown)[0]] };
      const reporting = index < through.cutoff[0] && this.#finished(unit.count, cutting + milliseconds);
      // An async `onProgress` counts as a part of the unit: its error ends the pass, and a stop does not wait for it.
      if (isThenable(reporting)) {
        await new Promise<unknown>((resolve, reject) => {
          killer.signal.addEventListener("abort", () => resolve(undefined));
          reporting.then(resolve, reject);
        });
      }
    } catch (error) {
      batch = failure(error);
    }
    timers.clearTimeout(timer);
    this.#running.delete(index);
    // Earlier units go on, so that the error reported is the first in source order.
    if (batch.failure) this.#cancelFrom(index);
    this.#fill(through);
    return batch;
  }

  #finished(count: number, milliseconds: number): unknown {
    const fitting = Math.ceil((count * BATCH_MILLISECONDS) / milliseconds);
    this.#batchSize = Math.min(fitting, 2 * this.#batchSize, LARGEST_BATCH);
    this.#done += count;
    const { onProgress } = this.#options;
    return onProgress?.(this.#done, this.#total);
  }
}
