import { FORMAT, PREFERENCES } from "./assist.js";
import { spanOf } from "./errors.js";
import { edited, FILE } from "./project.js";
import type { Language } from "./protocol.js";

/** "Cannot find name", without and with a guess at what was meant. */
const UNKNOWN_NAME = [2304, 2552];

export const importFor: Language["importFor"] = (code, name) => {
  const { service } = edited(code);
  const unknown = service
    .getSemanticDiagnostics(FILE)
    .filter((diagnostic) => UNKNOWN_NAME.includes(diagnostic.code))
    .map(spanOf)
    .find(({ from, to }) => code.slice(from, to) === name);
  if (!unknown) return [];
  const fixes = service
    .getCodeFixesAtPosition(FILE, unknown.from, unknown.to, UNKNOWN_NAME, FORMAT, PREFERENCES)
    .filter(({ fixName }) => fixName === "import");
  const [fix] = ENTRY_POINTS.flatMap((entry) => fixes.filter(({ description }) => description.includes(`"${entry}"`)));
  return (fix?.changes[0].textChanges ?? []).map(({ span, newText }) => ({ ...spanOf(span), insert: newText }));
};
