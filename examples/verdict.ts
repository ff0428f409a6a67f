import { fileURLToPath } from "node:url";
import ts from "typescript";

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2022.d.ts"],
  types: [],
};

/** What the compiler says about an expression that uses `retro` and `chain`: its type, or its errors. */
export function verdict(expression: string): string {
  const name = fileURLToPath(new URL("verdict-input.ts", import.meta.url)).replaceAll("\\", "/");
  const text = `import { chain, retro } from "caprange";\nconst result = ${expression};`;
  const host = ts.createCompilerHost(OPTIONS);
  const { getSourceFile } = host;
  host.getSourceFile = (file, options) =>
    file === name ? ts.createSourceFile(file, text, options) : getSourceFile(file, options);

  const program = ts.createProgram([name], OPTIONS, host);
  const file = program.getSourceFile(name);
  const errors = program.getSemanticDiagnostics(file);
  if (errors.length > 0)
    return errors.map((error) => `error: ${ts.flattenDiagnosticMessageText(error.messageText, "\n")}`).join("\n");

  const checker = program.getTypeChecker();
  const [declaration] = file?.statements.find(ts.isVariableStatement)?.declarationList.declarations ?? [];
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  return `compiles: ${checker.typeToString(checker.getTypeAtLocation(declaration.name), undefined, flags)}`;
}
