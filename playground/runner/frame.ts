// The script of the sandboxed frame. It starts the worker and passes its reports on.
import type { Program } from "../language/protocol.js";
import type { Report } from "./protocol.js";

const report = (report: Report): void => parent.postMessage(report, "*");

/** A worker that is made from a blob inherits the page's security policy, which keeps it off the network. */
const LOADER = `addEventListener("message", ({ data }) => {
  import(${JSON.stringify(new URL("runner.js", import.meta.url))}).then(
    ({ run }) => run(data),
    () => postMessage({ kind: "unloadable" }),
  );
}, { once: true });`;

addEventListener("message", ({ source, data }: MessageEvent<Program>) => {
  if (source !== parent) return;
  const worker = new Worker(URL.createObjectURL(new Blob([LOADER], { type: "text/javascript" })));
  worker.addEventListener("message", ({ data }: MessageEvent<Report>) => report(data));
  worker.addEventListener("error", ({ message }) => report({ kind: "failed", text: message }));
  worker.postMessage(data);
});
report({ kind: "ready" });
setInterval(() => report({ kind: "alive" }), 250);
