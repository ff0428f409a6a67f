// Runs one program. The page ends the worker.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { inspect } from "node-inspect-extracted";
import type { Program } from "../language/protocol.js";
import { captureConsole } from "./console.js";
import type { Report } from "./protocol.js";
import { watchTimers } from "./timers.js";

const report: (report: Report) => void = postMessage.bind(self);

/** The error, and the line of the user's code that it came from. */
function describe(error: unknown, url: string, sourceMap: string): string {
  if (!(error instanceof Error)) return `Uncaught ${inspect(error)}`;
  const place = /^:(\d+):(\d+)/.exec(error.stack?.split(url)[1] ?? "");
  const line = place && originalPositionFor(new TraceMap(sourceMap), { line: +place[1], column: +place[2] - 1 }).line;
  return `${String(error).slice(0, 2000)}${line ? ` (line ${line})` : ""}`;
}

async function run({ javascript, sourceMap }: Program): Promise<void> {
  const url = URL.createObjectURL(new Blob([javascript], { type: "text/javascript" }));
  const fail = (error: unknown): void => report({ kind: "failed", text: describe(error, url, sourceMap) });
  addEventListener("error", (event) => (event.preventDefault(), fail(event.error)));
  addEventListener("unhandledrejection", (event) => (event.preventDefault(), fail(event.reason)));
  // Only the bounded console may write to the page.
  Reflect.deleteProperty(self, "postMessage");
  captureConsole(report);
  const timersDone = watchTimers();
  // An error from deep in a pipeline must still reach back to the user's line.
  Error.stackTraceLimit = 100;

  report({ kind: "started" });
  await import(url);
  await timersDone();
  report({ kind: "finished" });
}

addEventListener("message", ({ data }: MessageEvent<Program>) => void run(data), { once: true });
