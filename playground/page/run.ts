// Runs a program in a sandbox, and shows its output.
import { type Level, MOST_CHARACTERS, MOST_LINES, type Report } from "../runner/protocol.js";
import { byId, element, messageOf } from "./dom.js";
import { ask } from "./language.js";
import { sandbox } from "./sandbox.js";

const SECONDS = 5;
const FLOODED = `Stopped: the output is limited to ${MOST_LINES} lines and ${MOST_CHARACTERS / 1000} thousand characters`;

const output = byId("output", HTMLElement);
const status = byId("status", HTMLElement);
const stopButton = byId("stop", HTMLButtonElement);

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

  let finished = false;
  const hasDied = sandbox(program, signal, receive);

  function timeUp(): void {
    if (signal.aborted) return;
    stop(
      finished
        ? "Finished"
        : `Stopped after ${SECONDS} seconds${hasDied() ? ": it seems to have run out of memory" : ""}`,
    );
  }

  function receive(report: Report): void {
    switch (report.kind) {
      case "started":
        // A program that has finished is left until then too, since an event that it listens for may yet wake it.
        return void setTimeout(timeUp, SECONDS * 1000);
      case "line":
        return print(report.level, report.text);
      case "finished":
      case "resumed":
        finished = report.kind === "finished";
        return show(finished ? "Finished" : "Running…", !finished);
      case "failed":
        return fail("Failed", report.text);
      case "full":
        return fail("Stopped: too much memory", report.text);
      case "flooded":
        return stop(FLOODED);
      case "unloadable":
        return fail("Not run", "The runner did not load. Is the server still up?");
    }
  }
}

stopButton.addEventListener("click", () => stop("Stopped"));
