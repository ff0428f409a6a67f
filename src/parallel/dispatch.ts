import type { Signal } from "../../types/parallel/parallel.js";
import { checkThreads, host, WORKER } from "./host.js";
import { type Job, originAt, perform, type Reply, type Stage, type Unit } from "./job.js";
import { Packer, unpack } from "./parcel.js";
import { cores, isMainScript, Pool } from "./pool.js";
import { misplacedTask, type TaskFunction } from "./task.js";

/** A stage, with what stays on this thread. */
export interface Step extends Stage {
  readonly task: TaskFunction;
  readonly context?: unknown;
}

export interface Dispatcher {
  /** How many units may run at once. */
  readonly threads: number;
  /** As `Job.cutoff`. */
  readonly cutoff: Float64Array;
  /** Runs a unit. `kill` ends its thread. */
  readonly send: (unit: Unit, index: number, kill: Signal) => Promise<Reply>;
  /** Says that no unit is running, or will be sent. */
  readonly close?: () => void;
}

let passes = 0;

/** The way to the workers for one pass. The contexts are copied now. Inside a task, units run where they are. */
export function dispatcher(steps: readonly Step[], counting: boolean, threads = cores()): Dispatcher {
  checkThreads();
  const worker = host[WORKER];
  const packer = new Packer(steps.length, true);
  steps.forEach(({ kind, address: { module }, context }, index) => {
    if (worker ? worker.loading === module : isMainScript(module)) throw misplacedTask(kind, module);
    packer.add(context, originAt(steps, index, "the context of"));
  });
  const contexts = packer.finish();
  const cutoff = new Float64Array(new SharedArrayBuffer(8)).fill(Infinity);
  // The tally is copied, since the module may be evaluated again during the pass.
  const stages = steps.map(({ kind, address }) => ({
    kind,
    address: { ...address, tally: address.tally && { ...address.tally } },
  }));
  const common = { pass: passes++, cutoff, stages, contexts, counting };

  if (worker) {
    const tasks = steps.map(({ task }) => task);
    return { threads: 1, cutoff, send: (unit, index) => perform({ ...common, unit, index }, tasks, unpack(contexts)) };
  }

  const modules = steps.map(({ address }) => address.module);
  const mayBeLarge = steps.some(({ context }) => typeof context === "object" || typeof context === "string");
  const edited = steps.flatMap(({ address: { tally } }) => (tally?.outdatesThreads ? [tally] : []));
  const pool = Pool.join(threads, modules, edited.length > 0);
  for (const tally of edited) tally.outdatesThreads = false;

  async function run(job: Job, signal: Signal): Promise<Reply> {
    const reply = await pool.run(job, signal).catch((cause: Error) => {
      throw new Error(`parallel: a thread ended in the middle of its work: ${cause.message}`, { cause });
    });
    return reply ?? run({ ...job, contexts }, signal);
  }

  return {
    threads,
    cutoff,
    close: () => pool.leave(),
    send: (unit, index, kill) =>
      run({ ...common, unit, index, contexts: mayBeLarge && index >= threads ? undefined : contexts }, kill),
  };
}
