// Errors, hovers and completions.
import ts from "typescript";
import { type Checked, edited, FILE } from "./project.js";
import type { Description, Language, Problem, Span } from "./protocol.js";

const PREFERENCES: ts.UserPreferences = {
  includeCompletionsForModuleExports: true,
  importModuleSpecifierPreference: "non-relative",
  allowIncompleteCompletions: true,
};
const FORMAT = ts.getDefaultFormatCodeSettings("\n");

const spanOf = ({ start = 0, length = 0 }: { start?: number; length?: number }): Span => ({
  from: start,
  to: start + length,
});

function describe({ displayParts, documentation, tags = [] }: ts.QuickInfo | ts.CompletionEntryDetails): Description {
  return {
    signature: ts.displayPartsToString(displayParts),
    summary: ts.displayPartsToString(documentation),
    tags: tags.map(({ name, text }) => ({ name, text: ts.displayPartsToString(text) })),
  };
}

export function problemsOf({ service }: Checked): Problem[] {
  return [...service.getSyntacticDiagnostics(FILE), ...service.getSemanticDiagnostics(FILE)].map((diagnostic) => ({
    ...spanOf(diagnostic),
    message: ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n"),
  }));
}

export const problems: Language["problems"] = (code) => problemsOf(edited(code));

export const hover: Language["hover"] = (code, position) => {
  const info = edited(code).service.getQuickInfoAtPosition(FILE, position);
  return info && { ...spanOf(info.textSpan), ...describe(info) };
};

function entriesAt(code: string, position: number): ts.CompletionEntry[] {
  return edited(code).service.getCompletionsAtPosition(FILE, position, PREFERENCES)?.entries ?? [];
}

const moduleOf = (entry: ts.CompletionEntry): string | undefined => (entry.hasAction ? entry.source : undefined);

export const suggest: Language["suggest"] = (code, position) =>
  entriesAt(code, position).map((entry) => ({
    name: entry.name,
    kind: entry.kind,
    rank: entry.sortText,
    module: moduleOf(entry),
  }));

export const explain: Language["explain"] = (code, position, { name, module }) => {
  const entry = entriesAt(code, position).find((entry) => entry.name === name && moduleOf(entry) === module);
  const { service } = edited(code);
  const details = service.getCompletionEntryDetails(FILE, position, name, FORMAT, module, PREFERENCES, entry?.data);
  if (!details) return undefined;
  const changes = details.codeActions?.[0].changes.flatMap(({ textChanges }) => textChanges) ?? [];
  return { ...describe(details), edits: changes.map(({ span, newText }) => ({ ...spanOf(span), insert: newText })) };
};
