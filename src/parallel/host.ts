/*
 * What this folder uses of Node. The library compiles without Node's types, and imports none of its modules, so that
 * a module of tasks can also be bundled for a browser and called there directly.
 */
import type { Signal } from "../../types/parallel/parallel.js";
import { unsafeCast } from "../core/cast.js";

export interface Require {
  (id: string): unknown;
  resolve(id: string): string;
  readonly extensions: Record<string, unknown>;
}

interface Output {
  readonly writableLength: number;
  write(text: string, done: () => void): void;
}

interface BuiltIns {
  async_hooks: {
    AsyncLocalStorage: new <T>() => { run<R>(store: T, work: () => R): R; getStore(): T | undefined };
  };
  fs: { statSync(path: string): { mtimeMs: number } };
  module: { createRequire(from: string): Require };
  os: { availableParallelism(): number };
  path: { join(...parts: string[]): string };
  timers: { setTimeout(action: () => void, delay: number): unknown; clearTimeout(timer: unknown): void };
  url: { pathToFileURL(path: string): { href: string }; fileURLToPath(url: string): string };
  worker_threads: { SHARE_ENV: symbol };
  util: { inspect(value: unknown): string };
}

/** Registered, because a worker and the tasks that it loads may use different copies of the package. */
export const WORKER: unique symbol = /* @__PURE__ */ Symbol.for("caprange.worker.1");

interface Host {
  readonly process: {
    readonly argv: string[];
    readonly execArgv: readonly string[];
    readonly stdout: Output;
    readonly stderr: Output;
    getBuiltinModule<Name extends keyof BuiltIns>(name: Name): BuiltIns[Name];
    on(event: "uncaughtException" | "unhandledRejection", listener: (error: unknown) => void): void;
    cwd(): string;
    emitWarning(message: string): void;
  };
  readonly performance: { now(): number };
  readonly Buffer: { readonly prototype: object; isBuffer(value: unknown): boolean };
  readonly AbortController: new () => { readonly signal: Signal; abort(): void };
  readonly navigator: { readonly userAgent: string };
  queueMicrotask: (action: () => void) => void;
  structuredClone<T>(value: T): T;
  /** Present only in the pool's threads. `loading` is the URL of the module that a task is being looked for in. */
  [WORKER]?: { loading?: string | undefined };
}

export const host: Host = unsafeCast(globalThis);

export function hasThreads(): boolean {
  const { process, navigator } = unsafeCast<Partial<Host>>(host);
  // workerd has all of Node's modules, but its `Worker` only throws.
  return typeof process?.getBuiltinModule === "function" && navigator?.userAgent !== "Cloudflare-Workers";
}

export function checkThreads(): void {
  if (hasThreads()) return;
  throw new Error(
    "parallel: this runtime has no worker threads that it can use; it needs Node 20.19, or 22.3 or later, Bun or Deno. " +
      "Here, give the task to the sync map or filter",
  );
}

export function builtIn<Name extends keyof BuiltIns>(name: Name): BuiltIns[Name] {
  checkThreads();
  return host.process.getBuiltinModule(name);
}

export const pathOf = (module: string): string =>
  module.startsWith("file:") ? builtIn("url").fileURLToPath(module) : module;

/** When the file of `module` was last changed, if it has one. */
export function modifiedAt(module: string): number | undefined {
  try {
    return builtIn("fs").statSync(pathOf(module)).mtimeMs;
  } catch {
    return undefined;
  }
}
