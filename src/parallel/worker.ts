// The module that each of the pool's threads runs. The build makes a file of it that imports nothing.
import { builtIn, host, WORKER } from "./host.js";
import { failed, type Job, perform, type Posted, type Reply } from "./job.js";
import { loadTask } from "./load.js";
import { unpack } from "./parcel.js";
import type { TaskFunction } from "./task.js";

interface Running {
  /** Ends the job with an error. It is gone once the job has ended. */
  fail?: ((error: unknown) => void) | undefined;
}

/** The job that started the timer or the promise that is now running. */
const owner = new (builtIn("async_hooks").AsyncLocalStorage)<Running>();
/** A thread has one job at a time. */
let current: Running = {};
/** The contexts of the last few passes. A worker is not told when one ends, so it holds them weakly. */
let kept: { pass: number; contexts: WeakRef<ArrayLike<unknown>> }[] = [];
const MOST_KEPT = 8;

/**
 * An uncaught error would end the thread, and fail whichever job came next. What no job started, such as a timer from
 * the module's top level, may be just what the current one waits for.
 */
function onUncaught(error: unknown): void {
  const { fail } = owner.getStore() ?? current;
  if (fail) fail(error);
  else host.process.emitWarning(`parallel: a task left this error behind: ${builtIn("util").inspect(error)}`);
}

host[WORKER] = {};
host.process.argv.splice(1, 1);
host.process.on("uncaughtException", onUncaught);
host.process.on("unhandledRejection", onUncaught);

// Before Node 24, the owner of a microtask is forgotten by the time that its error is reported.
const { queueMicrotask } = host;
host.queueMicrotask = (action) => {
  if (typeof action !== "function") return queueMicrotask(action);
  queueMicrotask(() => {
    try {
      action();
    } catch (error) {
      onUncaught(error);
    }
  });
};

function contextsOf(job: Job): ArrayLike<unknown> | undefined {
  if (!job.contexts) return kept.find(({ pass }) => pass === job.pass)?.contexts.deref();
  const contexts = unpack(job.contexts);
  kept = [{ pass: job.pass, contexts: new WeakRef(contexts) }, ...kept].slice(0, MOST_KEPT);
  return contexts;
}

async function loadAndPerform(job: Job, contexts: ArrayLike<unknown>, running: Running): Promise<Reply> {
  const tasks: TaskFunction[] = [];
  for (const stage of job.stages) tasks.push(await loadTask(stage));
  return owner.run(running, () => perform(job, tasks, contexts));
}

/** Gives `undefined` to ask for the job again with its contexts. */
export async function work({ job, begun }: Posted): Promise<Reply | undefined> {
  Atomics.store(begun, 0, 1);
  if (job.index >= job.cutoff[0]) return perform(job, [], []);
  const contexts = contextsOf(job);
  if (!contexts) return undefined;
  const running: Running = (current = {});
  const reply = await new Promise<Reply>((resolve, reject) => {
    running.fail = reject;
    loadAndPerform(job, contexts, running).then(resolve, reject);
  }).catch((error: unknown) => failed(job, error));
  running.fail = undefined;
  // The process may end as soon as it has the reply, and what the tasks printed would be lost.
  for (const output of [host.process.stdout, host.process.stderr]) {
    if (output.writableLength) await new Promise<void>((resolve) => output.write("", resolve));
  }
  return reply;
}
