// Finds a task in its module, on a worker.
import { unsafeCast } from "../core/cast.js";
import { describe, typeError } from "../core/errors.js";
import type { Address } from "./address.js";
import { builtIn, host, modifiedAt, pathOf, WORKER } from "./host.js";
import type { Stage } from "./job.js";
import { addressOf, type TaskFunction, UNBUNDLE } from "./task.js";

type Exports = Record<string, unknown>;

interface Loaded {
  readonly exports: Exports;
  /** How many tasks the module made as it loaded. */
  readonly made: number;
  readonly modified: number | undefined;
}

const loaded = new Map<string, Loaded>();

const isUnknownExtension = (error: unknown): boolean =>
  unsafeCast<{ code?: string } | undefined>(error)?.code === "ERR_UNKNOWN_FILE_EXTENSION";

async function importModule(module: string): Promise<Exports> {
  try {
    return unsafeCast(
      await import(/^[a-z][\w+.-]+:/i.test(module) ? module : builtIn("url").pathToFileURL(module).href),
    );
  } catch (error) {
    // In a worker, tsx and ts-node hook `require` but not `import`.
    const require = builtIn("module").createRequire(module);
    if (!isUnknownExtension(error) || !require.extensions[".ts"]) throw error;
    return { default: require(pathOf(module)) };
  }
}

/** What a CommonJS module exports is under `default`. */
function tasksIn(exports: Exports, module: string): unknown[] {
  return Object.values(exports)
    .concat(Object.values(unsafeCast<Exports>(exports.default ?? {})))
    .filter((value) => addressOf(value)?.module === module);
}

function adviceOn(cause: unknown, module: string): string {
  if (isUnknownExtension(cause) && /\.[cm]?ts$/.test(module)) {
    return ". A worker runs TypeScript under tsx, or on a Node that strips types; otherwise compile it to JavaScript first";
  }
  return /MODULE_NOT_FOUND/.test(String(unsafeCast<{ code?: unknown } | undefined>(cause)?.code))
    ? ". A worker loads the files on disk, with no bundler's or dev server's aliases or added extensions"
    : "";
}

function moved(name: string, { module, bundler }: Address, cause?: unknown): TypeError {
  const message = `${name}: ${bundler} moved the task out of ${module}, where the workers look for it; ${UNBUNDLE}`;
  return new TypeError(message, cause ? { cause } : {});
}

async function load(name: string, address: Address): Promise<Loaded> {
  const { module } = address;
  host[WORKER] = { loading: module };
  try {
    const modified = modifiedAt(module);
    const exports = await importModule(module);
    const result = { exports, modified, made: addressOf(tasksIn(exports, module)[0])?.tally?.count ?? Infinity };
    loaded.set(module, result);
    return result;
  } catch (cause) {
    if (address.bundler) throw moved(name, address, cause);
    const reason = cause instanceof Error ? cause.message : describe(cause);
    throw new Error(`${name}: a worker failed to load ${module}: ${reason}${adviceOn(cause, module)}`, { cause });
  } finally {
    host[WORKER] = {};
  }
}

export async function loadTask({ kind, address }: Stage): Promise<TaskFunction> {
  const { module, ordinal, fingerprint, local, tally } = address;
  const { exports, made, modified } = loaded.get(module) ?? (await load(kind, address));
  const earlier = Math.max(0, (tally?.reloadedTo ?? 0) - made);
  const isOutdated = ordinal < earlier || (address.modified ?? modified) !== modified;
  const tasks = tasksIn(exports, module);
  const found = tasks.find((value) => addressOf(value)?.ordinal === (ordinal < earlier ? ordinal : ordinal - earlier));
  const alike = tasks.filter((value) => addressOf(value)?.fingerprint === fingerprint);
  // A test runner or a coverage tool rewrites functions on the main thread alone, so that none is alike.
  if (found && (alike.length ? alike.includes(found) : local && !isOutdated)) return unsafeCast(found);
  if (address.bundler) throw moved(kind, address);
  if (isOutdated) throw typeError(kind, `the task is from an earlier version of ${module}; import it anew`);
  throw typeError(
    kind,
    `the task is not exported by ${module}; write "export const name = task(import.meta.url, fn)" at its top level, ` +
      `and pass what varies as the context. If it is written so, a bundler has changed the module; ${UNBUNDLE}`,
  );
}
