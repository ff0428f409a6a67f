// A worker that runs out of memory takes its whole process down. A sandboxed frame gets a process of its own, so a
// program runs in a worker inside one.
import type { Program } from "../language/protocol.js";
import type { Report } from "../runner/protocol.js";
import { element } from "./dom.js";

/** No event tells that a frame's process has died, or that its script did not load. There is only silence. */
const DEAD_AFTER_MILLISECONDS = 2000;
const UNLOADABLE_AFTER_MILLISECONDS = 10_000;

/** Runs `program` until `signal` aborts. The result tells whether its process seems to have died. */
export function sandbox(program: Program, signal: AbortSignal, receive: (report: Report) => void): () => boolean {
  const frame = element("iframe", { hidden: true, srcdoc: '<script type="module" src="frame.js"></script>' });
  frame.sandbox.add("allow-scripts");
  let heardAt = 0;

  const listener = ({ source, data }: MessageEvent<Report>): void => {
    if (source !== frame.contentWindow) return;
    heardAt = performance.now();
    if (data.kind === "ready") frame.contentWindow?.postMessage(program, "*");
    else receive(data);
  };
  addEventListener("message", listener, { signal });
  frame.addEventListener("load", () =>
    setTimeout(() => heardAt || signal.aborted || receive({ kind: "unloadable" }), UNLOADABLE_AFTER_MILLISECONDS),
  );
  signal.addEventListener("abort", () => frame.remove());
  document.body.append(frame);
  return () => performance.now() - heardAt > DEAD_AFTER_MILLISECONDS;
}
