import type { Task } from "../../types/parallel/parallel.js";
import { unsafeCast } from "../core/cast.js";
import { checkFunction, describe, typeError } from "../core/errors.js";
import { type Address, nextAddress } from "./address.js";
import { hasThreads } from "./host.js";

export type TaskFunction = (first: unknown, second: unknown) => unknown;

/** Registered, so that two installed copies of the package accept each other's tasks. */
const ADDRESS: unique symbol = /* @__PURE__ */ Symbol.for("caprange.task.1");

export function addressOf(value: unknown): Address | undefined {
  return typeof value === "function" ? unsafeCast<{ [ADDRESS]?: Address }>(value)[ADDRESS] : undefined;
}

export function checkTask(name: string, value: unknown): Address {
  const address = addressOf(value);
  if (address) return address;
  throw typeError(name, `expected a task, got ${describe(value)}; export task(import.meta.url, fn) from a module`);
}

/** How each error that a bundler can cause ends. */
export const UNBUNDLE = "keep the module of tasks out of the bundle, as caprange/docs/parallel.md shows";

export function misplacedTask(name: string, module: string): TypeError {
  return typeError(
    name,
    `the task is defined in ${module}, the script that starts the work, which each worker would run again; ` +
      `move it to a module of its own, or, if a bundler put it there, ${UNBUNDLE}`,
  );
}

function checkModule(module: unknown): string {
  if (typeof module === "string" && /^([a-z][\w+.-]*:|[/\\])/i.test(module)) return module;
  // workerd may give a module no URL. There a task can only be called directly, which needs none.
  if (module === undefined && !hasThreads()) return "/";
  const emptied = module === undefined ? `. A bundle in CommonJS has no import.meta.url; ${UNBUNDLE}` : "";
  throw typeError("task", `expected import.meta.url, or __filename in CommonJS, got ${describe(module)}${emptied}`);
}

/**
 * Marks a function for `parallel`. Export the result from the module that makes it, which must not be the script that
 * was run. Each worker loads that module, so the function may use its imports. It can still be called directly. In
 * CommonJS, pass `__filename`. It may be async, and gets no index: for one, make the source `enumerate(xs)`.
 *
 * A worker loads the file as it is on disk, without the transforms, aliases or mocks of Vite, Jest or a bundler, and has
 * its own copy of the module's variables. It sees the current `process.env`, and `process.argv` as it was when the
 * threads started. An error that the function leaves behind in a timer or a promise fails the pass if its unit is still
 * running, and is otherwise printed as a warning. `process.exit` fails only that pass.
 *
 * @example
 * const square = task(import.meta.url, (n: number) => n * n);
 * toArray(map([1, 2, 3], square)); // => [1, 4, 9]
 *
 * @needs The URL or the path of the calling module.
 * @cost O(1) for each call of the result. No thread starts.
 */
export function task<F extends (...args: never[]) => unknown>(module: string, fn: F): Task<F> {
  const checked = checkModule(module);
  checkFunction("task", fn);
  const address = nextAddress(checked, Function.prototype.toString.call(fn), String(new Error().stack));
  // The mark goes on a copy, since `fn` may be frozen, built in, or a task of another module too.
  return unsafeCast(Object.defineProperty(fn.bind(undefined), ADDRESS, { value: address }));
}
