// What the page asks of the language worker. Every question carries the code, so no answer depends on an earlier one.

export interface Span {
  from: number;
  to: number;
}

export interface Edit extends Span {
  insert: string;
}

/** Words, and pieces of code. */
export type Sentence = (string | { code: string })[];

export interface Problem extends Span {
  severity: "error" | "warning";
  message: string;
  /** The cause and the remedy, if the error is about a capability. */
  advice?: Sentence;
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
  /** What it replaces, if that is not the word at the caret. */
  span?: Span;
}

export interface RangeOutcome {
  kind: "range";
  element: string;
  capabilities: string[];
  async: boolean;
  /** Whether these are the capabilities of the range that it gives, and not its own members. */
  container: boolean;
}

/** What a stage of a pipeline gives. */
export type Outcome =
  | RangeOutcome
  | { kind: "value"; type: string }
  | { kind: "error"; message: string; advice?: Sentence }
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
  explain: (code: string, position: number, suggestion: Suggestion) => (Description & { edits: Edit[] }) | undefined;
  /** The edits that import `name`, if the code lacks it and caprange has it. */
  importFor: (code: string, name: string) => Edit[];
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
