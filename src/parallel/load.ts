// Finds a task in its module, on a worker.
import { unsafeCast } from "../core/cast.js";
import { describe, typeError } from "../core/errors.js";
import { builtIn, host, WORKER } from "./host.js";
import type { Stage } from "./job.js";
import { addressOf, type TaskFunction } from "./task.js";

type Exports = Record<string, unknown>;

const loaded = new Map<string, Exports>();

async function importModule(module: string): Promise<Exports> {
  try {
    return unsafeCast(
      await import(/^[a-z][\w+.-]+:/i.test(module) ? module : builtIn("url").pathToFileURL(module).href),
    );
  } catch (error) {
    // In a worker, tsx and ts-node hook `require` but not `import`.
    const require = builtIn("module").createRequire(module);
    const isUnknown = unsafeCast<{ code?: string } | undefined>(error)?.code === "ERR_UNKNOWN_FILE_EXTENSION";
    if (!isUnknown || !require.extensions[".ts"]) throw error;
    return { default: require(module.startsWith("file:") ? builtIn("url").fileURLToPath(module) : module) };
  }
}

async function exportsOf(name: string, module: string): Promise<Exports> {
  host[WORKER] = { loading: module };
  try {
    const exports = await importModule(module);
    loaded.set(module, exports);
    return exports;
  } catch (cause) {
    const advice = /\.[cm]?tsx?$/.test(module)
      ? ". A worker runs TypeScript under tsx, or on a Node that strips types; otherwise compile it to JavaScript first"
      : "";
    const reason = cause instanceof Error ? cause.message : describe(cause);
    throw new Error(`${name}: a worker failed to load ${module}: ${reason}${advice}`, { cause });
  } finally {
    host[WORKER] = {};
  }
}

export async function loadTask({ kind, address }: Stage): Promise<TaskFunction> {
  const { module, ordinal, fingerprint, local } = address;
  const exports = loaded.get(module) ?? (await exportsOf(kind, module));
  // What a CommonJS module exports is under `default`.
  const tasks = Object.values(exports)
    .concat(Object.values(unsafeCast<Exports>(exports.default ?? {})))
    .filter((value) => addressOf(value)?.module === module);
  const found = tasks.find((value) => addressOf(value)?.ordinal === ordinal);
  const alike = tasks.filter((value) => addressOf(value)?.fingerprint === fingerprint);
  // A test runner or a coverage tool rewrites functions on the main thread alone, so that none is alike.
  if (found && (alike.length ? alike.includes(found) : local)) return unsafeCast(found);
  throw typeError(
    kind,
    `the task is not exported by ${module}; write "export const name = task(import.meta.url, fn)" at its top level, ` +
      "and pass what varies as the context",
  );
}
