import ts from "typescript";
import { countAsyncCalls, keepLastValue, limitSpreads } from "./instrument.js";
import { OPTIONS } from "./project.js";
import type { Program } from "./protocol.js";

function isSpecifier(node: ts.Node): node is ts.StringLiteralLike {
  if (!ts.isStringLiteralLike(node) || !node.parent) return false;
  const { parent } = node;
  if (ts.isCallExpression(parent)) return parent.expression.kind === ts.SyntaxKind.ImportKeyword;
  return ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent);
}

/** A worker has no import map, so each import is given the URL of its entry point. */
const importByUrl: ts.TransformerFactory<ts.SourceFile> = (context) => {
  const visit = (node: ts.Node): ts.Node => {
    if (!isSpecifier(node)) return ts.visitEachChild(node, visit, context);
    if (!ENTRY_POINTS.includes(node.text)) {
      throw new Error(`"${node.text}" cannot be imported here. The playground has ${ENTRY_POINTS.join(", ")}.`);
    }
    return ts.factory.createStringLiteral(new URL(`${node.text}/index.js`, location.href).href);
  };
  return (file) => ts.visitEachChild(file, visit, context);
};

/** Type errors do not stop it, so that one can see what the same mistake does in JavaScript. */
export function compile(code: string): Program {
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(code, {
    compilerOptions: { ...OPTIONS, sourceMap: true },
    transformers: { after: [importByUrl, countAsyncCalls, limitSpreads, keepLastValue] },
    reportDiagnostics: true,
  });
  const error = diagnostics?.[0];
  if (error) {
    const line = code.slice(0, error.start).split("\n").length;
    throw new Error(`Line ${line}: ${ts.flattenDiagnosticMessageText(error.messageText, "\n")}`);
  }
  return { javascript: outputText, sourceMap: sourceMapText ?? "" };
}
