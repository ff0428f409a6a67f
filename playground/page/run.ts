// Runs a program in a worker, and shows its output.
import { type Level, MOST_CHARACTERS, MOST_LINES, type Report } from "../runner/protocol.js";
import { byId, element, messageOf } from "./dom.js";
import { ask } from "./language.js";

const SECONDS = 5;
const FLOODED = `Stopped: the output is limited to ${MOST_LINES} lines and ${MOST_CHARACTERS / 1000} thousand characters`;

const output = byId("output", HTMLElement);
const status = byId("status", HTMLElement);
const stopButton = byId("stop", HTMLButtonElement);

/** A worker that is made from a blob inherits the page's security policy, which keeps it off the network. */
const RUNNER = URL.createObjectURL(
  new Blob([`import ${JSON.stringify(new URL("runner.js", location.href))};`], { type: "text/javascript" }),
);

let current = new AbortController();

function show(state: string, running = false): void {
  status.textContent = state;
  if (!running && document.activeElement === stopButton) byId("run", HTMLButtonElement).focus();
  stopButton.hidden = !running;
}

function stop(state: string): void {
  current.abort();
  show(state);
}

function print(level: Level, text: string): void {
  output.append(element("span", { className: level }, `${text}\n`));
}

function fail(state: string, text: string): void {
  print("error", text);
  output.scrollTop = output.scrollHeight;
  stop(state);
}

/** Ends what is running, and empties the output. */
export function reset(): void {
  stop("Not run yet");
  output.replaceChildren();
}

export async function run(code: string): Promise<void> {
  reset();
  const { signal } = (current = new AbortController());
  show("Running…", true);
  const program = await ask("compile", code).catch((error) => {
    if (!signal.aborted) fail("Not run", messageOf(error));
  });
  if (!program || signal.aborted) return;

  const worker = new Worker(RUNNER, { type: "module" });
  let timer: number | undefined;
  let finished = false;
  signal.addEventListener("abort", () => (worker.terminate(), clearTimeout(timer)));

  const receive = ({ data: report }: MessageEvent<Report>): void => {
    switch (report.kind) {
      case "started":
        // A program that has finished is left until then too, since a promise that it did not await may yet print.
        timer = window.setTimeout(
          () => stop(finished ? "Finished" : `Stopped after ${SECONDS} seconds`),
          SECONDS * 1000,
        );
        return;
      case "line":
        return print(report.level, report.text);
      case "finished":
        finished = true;
        return show("Finished");
      case "failed":
        return fail("Failed", report.text);
      case "flooded":
        return stop(FLOODED);
    }
  };
  worker.addEventListener("message", receive, { signal });
  worker.addEventListener("error", () => fail("Not run", "The runner did not load. Is the server still up?"), {
    signal,
  });
  worker.postMessage(program);
}

stopButton.addEventListener("click", () => stop("Stopped"));
