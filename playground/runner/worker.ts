// Runs one program. The page ends the worker, by removing the frame that started it.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { inspect } from "node-inspect-extracted";
import type { Program } from "../language/protocol.js";
import { captureConsole } from "./console.js";
import { limitArrays } from "./memory.js";
import { Pending } from "./pending.js";
import { HOOKS, type Hooks, MOST_MEGABYTES, type Report } from "./protocol.js";
import { watchPromises, watchTimers } from "./watch.js";

const report: (report: Report) => void = postMessage.bind(self);

/** The error, and the line of the user's code that it came from. */
function describe(error: unknown, url: string, sourceMap: string): string {
  if (!(error instanceof Error)) return `Uncaught ${inspect(error)}`;
  const place = /^:(\d+):(\d+)/.exec(error.stack?.split(url)[1] ?? "");
  const line = place && originalPositionFor(new TraceMap(sourceMap), { line: +place[1], column: +place[2] - 1 }).line;
  return `${String(error).slice(0, 2000)}${line ? ` (line ${line})` : ""}`;
}

/** A promise is shown with its outcome, which `inspect` cannot see in a browser. */
async function describeValue(value: unknown): Promise<() => string> {
  if (!(value instanceof Promise)) return () => inspect(value);
  const pending = Symbol();
  return Promise.race<unknown>([value, Promise.resolve(pending)]).then(
    (result) => () => `Promise { ${result === pending ? "<pending>" : inspect(result)} }`,
    (error) => () => `Promise { <rejected> ${String(error)} }`,
  );
}

export async function run({ javascript, sourceMap }: Program): Promise<void> {
  const url = URL.createObjectURL(new Blob([javascript], { type: "text/javascript" }));
  const fail = (error: unknown): void => report({ kind: "failed", text: describe(error, url, sourceMap) });
  addEventListener("error", (event) => (event.preventDefault(), fail(event.error ?? event.message)));
  addEventListener("unhandledrejection", (event) => (event.preventDefault(), fail(event.reason)));
  // Only the bounded console may write to the page.
  Reflect.deleteProperty(self, "postMessage");
  const pending = new Pending();
  const printIfSilent = captureConsole((line) => {
    // A program that prints is running, whatever woke it.
    pending.begin();
    report(line);
    pending.end();
  });
  watchTimers(pending);
  watchPromises(pending);
  const spread = limitArrays(() => {
    const error = new RangeError(`An array grew past ${MOST_MEGABYTES} MB. Is its source endless?`);
    report({ kind: "full", text: describe(error, url, sourceMap) });
    throw error;
  });
  let last: { value: unknown } | undefined;
  const hooks: Hooks = {
    begin: () => pending.begin(),
    end: () => pending.end(),
    spread,
    last: (value) => void (last = { value }),
  };
  Object.defineProperty(self, HOOKS, { value: hooks });
  // An error from deep in a pipeline must still reach back to the user's line.
  Error.stackTraceLimit = 100;

  report({ kind: "started" });
  try {
    await import(url);
    await pending.idle();
    printIfSilent(last ? await describeValue(last.value) : () => "Nothing was printed.");
  } catch (error) {
    return fail(error);
  }
  for (;;) {
    report({ kind: "finished" });
    await pending.woken(() => report({ kind: "resumed" }));
    await pending.idle();
  }
}
