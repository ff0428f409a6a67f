// What the page asks of the language worker. Every question carries the code, so no answer depends on an earlier one.
import type { Capability } from "caprange";

export const CAPABILITIES: Capability[] = [
  "forward",
  "bidirectional",
  "length",
  "randomAccess",
  "slicing",
  "assignable",
  "infinite",
];

export interface Span {
  from: number;
  to: number;
}

export interface Problem extends Span {
  message: string;
}

export interface Description {
  signature: string;
  summary: string;
  tags: { name: string; text: string }[];
}

export interface Suggestion {
  name: string;
  kind: string;
  /** Lower ranks come first. */
  rank: string;
  /** Where it must be imported from, if it is not yet in scope. */
  module?: string;
}

/** What a stage of a pipeline gives. */
export type Outcome =
  | { kind: "range"; element: string; capabilities: Capability[]; async: boolean; seekable: boolean }
  | { kind: "value"; type: string }
  | { kind: "error"; message: string }
  | { kind: "unknown" };

export interface Stage {
  label: string;
  /** The variable that holds the stage's result. */
  variable?: string;
  underCaret: boolean;
  outcome: Outcome;
}

export interface Program {
  javascript: string;
  sourceMap: string;
}

export interface Language {
  problems: (code: string) => Problem[];
  hover: (code: string, position: number) => (Span & Description) | undefined;
  suggest: (code: string, position: number) => Suggestion[];
  /** A suggestion's documentation, and the edits that import it. */
  explain: (
    code: string,
    position: number,
    suggestion: Suggestion,
  ) => (Description & { edits: (Span & { insert: string })[] }) | undefined;
  stages: (code: string, position: number) => Stage[];
  /** Throws if the code has a syntax error, or imports what the page lacks. */
  compile: (code: string) => Program;
}

export interface Question {
  id: number;
  method: keyof Language;
  args: unknown[];
}

export type Answer = { id: number; result: unknown } | { id: number; error: string };
