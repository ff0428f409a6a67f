// What a task records about where it was made, so that a worker can find the same function in its own copy of the module.
import { hasThreads, modifiedAt } from "./host.js";

/** What is known on this thread of all the tasks of one module. */
export interface Tally {
  /** How many have been made. */
  count: number;
  /**
   * If the module may have been evaluated more than once, `count` as the latest evaluation left it; otherwise 0. A
   * worker evaluates it once, so its tasks are the last few of these.
   */
  reloadedTo: number;
  /** Whether threads that are already running may hold older code than the latest evaluation saw. */
  outdatesThreads: boolean;
  /** Whether the module's top level has made a task: in the code that is still running, or before that. */
  topLevel?: "now" | "before";
}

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
  /** The tool that was seen to have moved the call elsewhere. */
  readonly bundler?: string | undefined;
  /** When the file had last been changed, if a loader that can evaluate it again made the task. */
  readonly modified?: number | undefined;
  /** An older copy of the package keeps none. */
  readonly tally?: Tally | undefined;
}

/** The frames from which Vite and CommonJS run a module's top level. Unlike `import`, they can do so again. */
const LOADER = /runInlinedModule|instantiateModule|\._compile\b/;
const SCHEME = /^file:\/*/;
const FOLDERS = /.*[/\\]/;

const tallies = /* @__PURE__ */ new Map<string, Tally>();

function hash(text: string): number {
  let total = 0;
  for (let i = 0; i < text.length; i++) total = (Math.imul(total, 31) + text.charCodeAt(i)) | 0;
  return total;
}

/** Whether `frames` name `module`, but for what `omitted` matches at its start. */
function mention(frames: string, module: string, omitted: RegExp): boolean {
  const name = module.replace(/[?#].*/, "").replace(omitted, "");
  return frames.includes(name) || (module.startsWith("file:") && frames.includes(decodeURIComponent(name)));
}

function bundlerIn(stack: string, local: boolean): string | undefined {
  // Below a frame of Node's own, a bundle may only have asked Node to load the module.
  const frames = stack.split(/node:internal|at async /, 1)[0];
  if (/\[turbopack]|__TURBOPACK_/.test(frames)) return "Turbopack";
  if (/__webpack_require__|webpack-(runtime|internal)/.test(frames)) return "webpack";
  return !local && /[/\\]\.next[/\\]/.test(frames) ? "Next.js's bundler" : undefined;
}

function countAtTopLevel(tally: Tally, loader: string): void {
  if (tally.topLevel !== "now") {
    if (tally.topLevel) tally.reloadedTo = tally.count;
    // Even on a module's first evaluation, Vite may give it a newer import than a worker loaded for another module.
    if (tally.topLevel || !loader.includes("_compile")) tally.outdatesThreads = true;
    tally.topLevel = "now";
    void Promise.resolve().then(() => (tally.topLevel = "before"));
  }
  if (tally.reloadedTo) tally.reloadedTo = tally.count;
}

/** The address of the next task of `module`, whose function has the source `text` and is being made by `stack`. */
export function nextAddress(module: string, text: string, stack: string): Address {
  const tally = tallies.get(module) ?? { count: 0, reloadedTo: 0, outdatesThreads: false };
  tallies.set(module, tally);
  const ordinal = tally.count++;
  const frames = stack.split("\n");
  const loader = frames.findIndex((frame) => LOADER.test(frame));
  const isTopLevel = loader > 0 && mention(frames[loader - 1], module, SCHEME);
  if (isTopLevel) countAtTopLevel(tally, frames[loader]);
  const local = mention(stack, module, FOLDERS);
  const bundler = bundlerIn(stack, local);
  const modified = isTopLevel && hasThreads() ? modifiedAt(module) : undefined;
  return { module, ordinal, fingerprint: hash(text), local, bundler, modified, tally };
}
