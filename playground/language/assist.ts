// Errors, hovers and completions.
import ts from "typescript";
import { adviceOn } from "./advice.js";
import { deprecationsOf, errorsOf, spanOf } from "./errors.js";
import { edited, FILE } from "./project.js";
import type { Description, Language } from "./protocol.js";

export const PREFERENCES: ts.UserPreferences = {
  includeCompletionsForModuleExports: true,
  importModuleSpecifierPreference: "non-relative",
  allowIncompleteCompletions: true,
};
export const FORMAT = ts.getDefaultFormatCodeSettings("\n");

/** Advice takes further checks of the whole program, for which a completion would have to wait. */
const MOST_ADVISED = 5;

function describe({ displayParts, documentation, tags = [] }: ts.QuickInfo | ts.CompletionEntryDetails): Description {
  return {
    signature: ts.displayPartsToString(displayParts),
    summary: ts.displayPartsToString(documentation),
    tags: tags.map(({ name, text }) => ({ name, text: ts.displayPartsToString(text) })),
  };
}

export const problems: Language["problems"] = (code) => {
  const checked = edited(code);
  const advised = errorsOf(checked).map((error, index) =>
    index < MOST_ADVISED ? { ...error, advice: adviceOn(checked, error) } : error,
  );
  return [...advised, ...deprecationsOf(checked)];
};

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
    span: entry.replacementSpan && spanOf(entry.replacementSpan),
  }));

export const explain: Language["explain"] = (code, position, { name, module }) => {
  const entry = entriesAt(code, position).find((entry) => entry.name === name && moduleOf(entry) === module);
  const { service } = edited(code);
  const details = service.getCompletionEntryDetails(FILE, position, name, FORMAT, module, PREFERENCES, entry?.data);
  if (!details) return undefined;
  const changes = details.codeActions?.[0].changes.flatMap(({ textChanges }) => textChanges) ?? [];
  return { ...describe(details), edits: changes.map(({ span, newText }) => ({ ...spanOf(span), insert: newText })) };
};
