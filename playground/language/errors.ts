import ts from "typescript";
import { type Checked, FILE } from "./project.js";
import type { Problem, Span } from "./protocol.js";

export const spanOf = ({ start = 0, length = 0 }: { start?: number; length?: number }): Span => ({
  from: start,
  to: start + length,
});

const problemOf = (diagnostic: ts.Diagnostic, severity: Problem["severity"]): Problem => ({
  ...spanOf(diagnostic),
  severity,
  message: ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n"),
});

export function errorsOf({ service }: Checked): Problem[] {
  const diagnostics = [...service.getSyntacticDiagnostics(FILE), ...service.getSemanticDiagnostics(FILE)];
  return diagnostics.map((diagnostic) => problemOf(diagnostic, "error"));
}

/** Each use of what is marked `@deprecated`, in the words of that tag. */
export function deprecationsOf({ service }: Checked): Problem[] {
  const diagnostics = service.getSuggestionDiagnostics(FILE).filter(({ reportsDeprecated }) => reportsDeprecated);
  return diagnostics.map((diagnostic) => {
    const tags = service.getQuickInfoAtPosition(FILE, diagnostic.start)?.tags;
    const reason = ts.displayPartsToString(tags?.find(({ name }) => name === "deprecated")?.text);
    return { ...problemOf(diagnostic, "warning"), ...(reason && { message: `Deprecated. ${reason}` }) };
  });
}
