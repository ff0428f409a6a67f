import type { Task } from "../../types/parallel/parallel.js";
import { unsafeCast } from "../core/cast.js";
import { checkFunction, describe, typeError } from "../core/errors.js";

export type TaskFunction = (first: unknown, second: unknown) => unknown;

/**
 * How a worker finds a task. It loads `module`, and takes the export with the same `ordinal`. Looking up the export's
 * name on this thread would mean importing the module here, which never ends if the module is awaiting that very pass,
 * and gives other functions under a test runner that loads modules itself.
 */
export interface Address {
  /** A file URL or an absolute path. */
  readonly module: string;
  /** How many tasks the module made before this one. */
  readonly ordinal: number;
  /** A hash of the function's text, to notice when the ordinal leads to another function. */
  readonly fingerprint: number;
  /** Whether `task` was seen to be called from `module`. */
  readonly local: boolean;
}

/** Registered, so that two installed copies of the package accept each other's tasks. */
const ADDRESS: unique symbol = /* @__PURE__ */ Symbol.for("caprange.task.1");

const made = /* @__PURE__ */ new Map<string, number>();

export function addressOf(value: unknown): Address | undefined {
  return typeof value === "function" ? unsafeCast<{ [ADDRESS]?: Address }>(value)[ADDRESS] : undefined;
}

export function checkTask(name: string, value: unknown): Address {
  const address = addressOf(value);
  if (address) return address;
  throw typeError(name, `expected a task, got ${describe(value)}; export task(import.meta.url, fn) from a module`);
}

export function misplacedTask(name: string, module: string): TypeError {
  return typeError(
    name,
    `the task is defined in ${module}, the script that starts the work, which each worker would run again; ` +
      "move it to a module of its own",
  );
}

function hash(text: string): number {
  let total = 0;
  for (let i = 0; i < text.length; i++) total = (Math.imul(total, 31) + text.charCodeAt(i)) | 0;
  return total;
}

function isCaller(module: string): boolean {
  const file = module.replace(/[?#].*/, "").replace(/.*[/\\]/, "");
  const stack = String(new Error().stack);
  return stack.includes(file) || (module.startsWith("file:") && stack.includes(decodeURIComponent(file)));
}

/**
 * Marks a function for `parallel`. Export the result from the module that makes it, which must not be the script that
 * was run. Each worker loads that module, so the function may use its imports. It can still be called directly. In
 * CommonJS, pass `__filename`.
 *
 * @example
 * const square = task(import.meta.url, (n: number) => n * n);
 * toArray(map([1, 2, 3], square)); // => [1, 4, 9]
 *
 * @needs The URL or the path of the calling module.
 * @cost O(1) for each call of the result. No thread starts.
 */
export function task<F extends (...args: never[]) => unknown>(module: string, fn: F): Task<F> {
  if (typeof module !== "string" || !/^([a-z][\w+.-]*:|[/\\])/i.test(module)) {
    throw typeError("task", `expected import.meta.url, or __filename in CommonJS, got ${describe(module)}`);
  }
  checkFunction("task", fn);
  const ordinal = made.get(module) ?? 0;
  made.set(module, ordinal + 1);
  const fingerprint = hash(Function.prototype.toString.call(fn));
  const address: Address = { module, ordinal, fingerprint, local: isCaller(module) };
  // The mark goes on a copy, since `fn` may be frozen, built in, or a task of another module too.
  return unsafeCast(Object.defineProperty(fn.bind(undefined), ADDRESS, { value: address }));
}
