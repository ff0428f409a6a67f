export type Level = "log" | "warn" | "error";

/** What the worker that runs a program tells the page. */
export type Report =
  | { kind: "started" }
  | { kind: "line"; level: Level; text: string }
  /** The program has reached its end, and no timer is waiting. */
  | { kind: "finished" }
  | { kind: "failed"; text: string }
  /** It has printed as much as the page will show. */
  | { kind: "flooded" };

export const MOST_LINES = 1000;
export const MOST_CHARACTERS = 100_000;
