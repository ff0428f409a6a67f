// A user's project in a temporary folder, with the built package installed in it.
import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { afterAll } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The random generic functions take over 4 GB on the older compilers, which is more than the default limit. */
const LARGE_HEAP = "--max-old-space-size=8192";

const OPTIONS = { strict: true, target: "es2022", module: "nodenext", lib: ["es2022"], types: [], skipLibCheck: true };

/** The project is removed after the tests of the file that makes it. `linked` names more packages to install. */
export function project(...linked: string[]) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "caprange-")));
  afterAll(() => rmSync(folder, { recursive: true }));
  const path = (name: string) => join(folder, name).replaceAll("\\", "/");
  const write = (name: string, text: string) => writeFileSync(path(name), text);
  mkdirSync(path("node_modules/@types"), { recursive: true });
  for (const name of ["dist", "package.json"]) {
    cpSync(join(ROOT, name), path(`node_modules/caprange/${name}`), { recursive: true });
  }
  for (const name of linked) symlinkSync(join(ROOT, "node_modules", name), path(`node_modules/${name}`), "junction");
  write("package.json", '{ "type": "module" }');

  /** Runs the `tsc` of the package `compiler` on some of the project's files, and returns what it prints. */
  function compile(compiler: string, files: string[], options: object, ...flags: string[]): string {
    write("tsconfig.json", JSON.stringify({ compilerOptions: { ...OPTIONS, ...options }, files }));
    const tsc = join(ROOT, "node_modules", compiler, "bin/tsc");
    const run = spawnSync(process.execPath, [LARGE_HEAP, tsc, "-p", ".", ...flags], {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    return run.stdout + run.stderr;
  }

  return { path, write, compile, read: (name: string) => readFileSync(path(name), "utf8") };
}

/** An editor with one file open, which starts with `preamble`. */
export function editor(preamble: string) {
  const { path } = project();
  const file = path("open.ts");
  const { options } = ts.convertCompilerOptionsFromJson({ ...OPTIONS }, path(""));
  let text = "";
  let version = 0;
  const readFile = (name: string) => (name === file ? text : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    ...ts.sys,
    readFile,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => path(""),
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => String(name === file ? version : 0),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name) ?? ""),
  });

  /** Shows each snippet on lines of its own, and returns where each one starts. */
  function type(snippets: string[]): number[] {
    version++;
    text = preamble;
    return snippets.map((snippet) => (text += `\n${snippet};`).length - snippet.length - 1);
  }

  /** The hover over the last character of each snippet. */
  const hovers = (snippets: string[]) =>
    type(snippets).map((start, index) => service.getQuickInfoAtPosition(file, start + snippets[index].length - 1));

  /** The diagnostics that `find` gives for each snippet. */
  function remarks(snippets: string[], find: () => ts.Diagnostic[]) {
    const starts = type(snippets);
    const all = find();
    return starts.map((from, index) =>
      all
        .filter(({ start = 0 }) => start >= from && start <= from + snippets[index].length)
        .map(({ start = 0, length = 0, messageText }) => ({
          at: text.slice(start, start + length),
          message: ts.flattenDiagnosticMessageText(messageText, "\n"),
        })),
    );
  }

  return {
    hovers,
    /** The type that a hover shows for a variable that holds each expression, on one line. */
    types: (expressions: string[]) =>
      hovers(expressions.map((expression, index) => `const v${index} = ${expression}; v${index}`)).map((hover) =>
        ts
          .displayPartsToString(hover?.displayParts)
          .replace(/^const v\d+: |\$\./g, "")
          .replace(/\s+/g, " "),
      ),
    /** The names on offer after each expression and a dot. */
    completions: (expressions: string[]) =>
      type(expressions.map((expression) => `${expression}.x`)).map((start, index) => {
        const at = start + expressions[index].length + 1;
        const found = service.getCompletionsAtPosition(file, at, { includeCompletionsWithInsertText: true });
        return found?.entries.map(({ name }) => name) ?? [];
      }),
    /** The errors in each snippet, with the text that each one underlines. */
    errors: (snippets: string[]) => remarks(snippets, () => service.getSemanticDiagnostics(file)),
    /** The names that are struck through in each snippet. */
    deprecations: (snippets: string[]) =>
      remarks(snippets, () => service.getSuggestionDiagnostics(file).filter((each) => each.reportsDeprecated)).map(
        (list) => [...new Set(list.map(({ at }) => at))],
      ),
  };
}
