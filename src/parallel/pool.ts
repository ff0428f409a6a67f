// The one pool of threads, which is piscina's.
import type { Signal } from "../../types/parallel/parallel.js";
import { unsafeCast } from "../core/cast.js";
import { builtIn, host } from "./host.js";
import type { Job, Reply } from "./job.js";

interface Pool {
  readonly maxThreads: number;
  run(job: Job, options: { signal: Signal }): Promise<Reply | undefined>;
  on(event: "error", listener: () => void): void;
  close(): Promise<void>;
  destroy(): Promise<void>;
}

let pool: Pool | undefined;

export const cores = (): number => builtIn("os").availableParallelism();

/** The path of `id` as seen from here or, if this code was bundled, from one of the `modules` of the tasks. */
function locate(id: string, modules: readonly string[], advice: string): string {
  let cause: unknown;
  for (const from of [unsafeCast<{ url: string }>(import.meta).url].concat(modules)) {
    try {
      return builtIn("module").createRequire(from).resolve(id);
    } catch (error) {
      cause = error;
    }
  }
  throw new Error(`parallel: ${advice}`, { cause });
}

function start(threads: number, modules: readonly string[]): Pool {
  const piscina = locate("piscina", modules, 'it needs the package piscina; run "npm install piscina@5"');
  const manifest = locate("caprange/package.json", modules, "its workers need caprange installed beside the bundle");
  const Piscina: new (options: object) => Pool = unsafeCast(builtIn("module").createRequire(piscina)(piscina));
  const started = new Piscina({
    filename: builtIn("path").join(manifest, "../dist/parallel/worker.cjs"),
    name: "work",
    // A task must see what it would see on this thread. The worker drops its own file from the arguments.
    env: builtIn("worker_threads").SHARE_ENV,
    argv: host.process.argv.slice(1),
    // With fewer, piscina does not replace a thread that has ended, and the jobs behind it wait for ever.
    minThreads: threads,
    maxThreads: threads,
    // Otherwise an idle thread is frozen, and a task's timers go off during some later job.
    atomics: "disabled",
    recordTiming: false,
    closeTimeout: 2 ** 31 - 1,
  });
  // A thread died with no job, so it could not start. This rejects the jobs that wait for it.
  started.on("error", () => {
    if (pool === started) pool = undefined;
    void started.destroy();
  });
  return started;
}

/** The pool, with at least `threads` threads. A smaller one finishes its jobs and is replaced. */
export function poolOf(threads: number, modules: readonly string[]): Pool {
  if (!pool || pool.maxThreads < threads) {
    const old = pool;
    pool = start(Math.max(threads, cores()), modules);
    void old?.close();
  }
  return pool;
}

/** Whether `module` is the script that this process was started with. */
export function isMainScript(module: string): boolean {
  if (/(\[|%5B)(eval\d*|stdin)(]|%5D)$/.test(module)) return true;
  try {
    const path = module.startsWith("file:") ? builtIn("url").fileURLToPath(module) : module;
    // Resolving follows links, and supplies an extension or an index file, as Node did.
    return builtIn("module").createRequire(path).resolve(host.process.argv[1]) === path;
  } catch {
    return false;
  }
}
