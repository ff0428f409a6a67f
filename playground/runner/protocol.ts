export type Level = "log" | "warn" | "error" | "value";

/** What the worker that runs a program tells the page. */
export type Report =
  | { kind: "started" }
  | { kind: "line"; level: Level; text: string }
  /** The program has reached its end, and nothing that it started is still going on. */
  | { kind: "finished" }
  /** An event has woken a program that had finished. */
  | { kind: "resumed" }
  | { kind: "failed"; text: string }
  /** It has printed as much as the page will show. */
  | { kind: "flooded" }
  /** An array has grown too large, at the place that `text` names. */
  | { kind: "full"; text: string }
  | { kind: "unloadable" }
  /** The frame around the worker is ready for a program, or is still there. */
  | { kind: "ready" | "alive" };

/** The global through which a compiled program reaches the runner. */
export const HOOKS = "$playground";

export interface Hooks {
  /** An async function has been called. */
  begin: () => void;
  /** It has returned or thrown. */
  end: () => void;
  /** Reads what is being spread, within the limit on arrays. */
  spread: (source: Iterable<unknown>) => unknown[];
  /** Is given the value of the program's last expression. */
  last: (value: unknown) => void;
}

export const MOST_MEGABYTES = 256;
export const MOST_LINES = 1000;
export const MOST_CHARACTERS = 100_000;
