// The one pool of threads, which is piscina's.
import type { Signal } from "../../types/parallel/parallel.js";
import { unsafeCast } from "../core/cast.js";
import { builtIn, host, pathOf } from "./host.js";
import type { Job, Posted, Reply } from "./job.js";

interface Piscina {
  run(posted: Posted, options: { signal: Signal }): Promise<Reply | undefined>;
  on(event: "error", listener: (error: Error) => void): void;
  destroy(): Promise<void>;
}

/** The pool that new passes get. */
let latest: Pool | undefined;

export const cores = (): number => builtIn("os").availableParallelism();

/** The path of `id` as seen from here or, if this code was bundled, from the `modules` of the tasks or the working folder. */
function locate(id: string, modules: readonly string[], advice: string): string {
  let cause: unknown;
  const working = builtIn("path").join(host.process.cwd(), "index.js");
  for (const from of [unsafeCast<{ url: string }>(import.meta).url].concat(modules, working)) {
    try {
      return builtIn("module").createRequire(from).resolve(id);
    } catch (error) {
      cause = error;
    }
  }
  throw new Error(`parallel: ${advice}`, { cause });
}

function start(threads: number, modules: readonly string[]): Piscina {
  const piscina = locate(
    "piscina",
    modules,
    'it needs the package piscina; run "npm install piscina@5" where the program runs',
  );
  const manifest = locate("caprange/package.json", modules, "its workers need caprange installed beside the bundle");
  const Piscina: new (options: object) => Piscina = unsafeCast(builtIn("module").createRequire(piscina)(piscina));
  return new Piscina({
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
  });
}

/**
 * Threads that passes share. A pass keeps the pool that it started on, so one that has been replaced lives until its
 * last pass ends. piscina's own `close` cannot serve: it drops queued jobs, or no longer replaces a thread for them.
 */
export class Pool {
  readonly #piscina: Piscina;
  readonly #threads: number;
  #passes = 0;
  #failure: Error | undefined;

  private constructor(threads: number, modules: readonly string[]) {
    this.#piscina = start(threads, modules);
    this.#threads = threads;
    // A thread died with no job, so it could not start. This rejects the jobs that wait for it.
    this.#piscina.on("error", (error) => {
      if (latest === this) latest = undefined;
      this.#failure = error;
      this.#destroy();
    });
  }

  /** A pool of at least `threads` threads for one pass, which must `leave` it. With `anew`, they have loaded nothing. */
  static join(threads: number, modules: readonly string[], anew: boolean): Pool {
    const old = latest;
    const pool = old && !anew && old.#threads >= threads ? old : new Pool(Math.max(threads, cores()), modules);
    latest = pool;
    pool.#passes++;
    if (old) old.#endIfUnused();
    return pool;
  }

  leave(): void {
    this.#passes--;
    this.#endIfUnused();
  }

  /**
   * Runs a job. `kill` ends its thread, if it has one yet. Otherwise it stays in the queue, and will see its cutoff:
   * early versions of piscina 5 stall the jobs behind one that is aborted while it waits.
   */
  run(job: Job, kill: Signal): Promise<Reply | undefined> {
    return new Promise((resolve, reject) => {
      if (this.#failure) throw this.#failure;
      const abandon = (): void => reject(new Error("the pass has stopped"));
      if (kill.aborted) return abandon();
      const begun = new Int32Array(new SharedArrayBuffer(4));
      const thread = new host.AbortController();
      kill.addEventListener("abort", () => (Atomics.load(begun, 0) ? thread.abort() : abandon()));
      this.#piscina.run({ job, begun }, { signal: thread.signal }).then(resolve, reject);
    });
  }

  #endIfUnused(): void {
    if (this !== latest && !this.#passes) this.#destroy();
  }

  #destroy(): void {
    // It rejects if a thread fails as it ends, by when nothing depends on that thread.
    this.#piscina.destroy().catch(() => {});
  }
}

/** Whether `module` is the script that this process was started with. */
export function isMainScript(module: string): boolean {
  if (/(\[|%5B)(eval\d*|stdin)(]|%5D)$/.test(module)) return true;
  try {
    const path = pathOf(module);
    // Resolving follows links, and supplies an extension or an index file, as Node did.
    return builtIn("module").createRequire(path).resolve(host.process.argv[1]) === path;
  } catch {
    return false;
  }
}
