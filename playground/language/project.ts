import ts from "typescript";

/** The one source file of every project. */
export const FILE = "/main.ts";

const GLOBALS = "/globals.d.ts";

const declarationsOf = (entryPoint: string): string => `/${entryPoint}/index.d.ts`;

export const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: [],
};

/** Lets the projects share the parsed declarations. */
const registry = ts.createDocumentRegistry(true, "/");
let lastVersion = 0;

export interface Checked {
  service: ts.LanguageService;
  checker: ts.TypeChecker;
  file: ts.SourceFile;
}

/** A language service over one file and the declarations. Given the same code again, it keeps what it has worked out. */
export function project(globals = ""): (code: string) => Checked {
  const settings = {
    ...OPTIONS,
    lib: ["esnext", "webworker", "webworker.iterable", "webworker.asynciterable"].map((name) => `lib.${name}.d.ts`),
    paths: Object.fromEntries(ENTRY_POINTS.map((name) => [name, [declarationsOf(name)]])),
  };
  let text = "";
  let version = 0;
  const readFile = (path: string): string | undefined =>
    path === FILE ? text : path === GLOBALS ? globals : DECLARATIONS[path];
  const host: ts.LanguageServiceHost = {
    getCompilationSettings: () => settings,
    getScriptFileNames: () => [FILE, ...(globals ? [GLOBALS] : []), ...ENTRY_POINTS.map(declarationsOf)],
    getScriptVersion: (path) => String(path === FILE ? version : 0),
    getScriptSnapshot: (path) => {
      const content = readFile(path);
      return content === undefined ? undefined : ts.ScriptSnapshot.fromString(content);
    },
    getCurrentDirectory: () => "/",
    getDefaultLibFileName: () => "/lib.d.ts",
    useCaseSensitiveFileNames: () => true,
    fileExists: (path) => readFile(path) !== undefined,
    readFile,
  };
  const service = ts.createLanguageService(host, registry);

  return (code) => {
    if (code !== text) [text, version] = [code, ++lastVersion];
    const program = service.getProgram();
    const file = program?.getSourceFile(FILE);
    if (!program || !file) throw new Error("The language service did not start.");
    return { service, checker: program.getTypeChecker(), file };
  };
}

/** The code as it stands in the editor. */
export const edited = project();
