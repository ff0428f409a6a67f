// Reads the public exports of each entry point, with their declarations and doc comments, from the source.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";

/** The summary and the tags of a declaration's doc comment, as they are written. */
export function readDoc(declaration) {
  const owner = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const comment = ts.getJSDocCommentsAndTags(owner).findLast(ts.isJSDoc)?.getText() ?? "/** */";
  const text = comment.slice(3, -2).replace(/^ *\* ?/gm, "");
  const [summary, ...tags] = text.split(/^ ?@(?=\w)/m);
  const doc = { summary: summary.trim() };
  for (const tag of tags) {
    const [, name, body] = /^(\w+)(.*)$/s.exec(tag);
    doc[name] = [doc[name], body.trim()].filter(Boolean).join("\n\n");
  }
  return doc;
}

/** A name with its first declaration and that one's doc comment. `declarations` has any overloads too. */
export function described({ name, declarations }) {
  const [declaration] = declarations;
  const isImplementation = (each) => declarations.length > 1 && ts.isFunctionDeclaration(each) && each.body;
  return {
    name,
    declaration,
    declarations: declarations.filter((each) => !isImplementation(each)),
    doc: readDoc(declaration),
  };
}

/** The comment that `readDoc` reads back as `doc`. */
export function writeDoc({ summary, example, ...tags }) {
  const facts = Object.entries(tags)
    .filter(([, body]) => body)
    .map(([name, body]) => `@${name} ${body}`);
  const text = [summary, example && `@example\n${example}`, facts.join("\n")].filter(Boolean).join("\n\n");
  return `/**\n${text.replace(/^/gm, " * ").replace(/ +$/gm, "")}\n */`;
}

/** Compiles the source together with `extra`, the text of a module that stands in the root folder. */
export function loadSource(extra) {
  const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
  const entries = Object.entries(exports)
    .filter(([, target]) => target.types)
    .map(([path, target]) => ({
      name: `caprange${path.slice(1)}`,
      file: resolve(target.types.replace("dist", "src").replace(".d.ts", ".ts")),
    }));
  const config = ts.readConfigFile("tsconfig.build.json", ts.sys.readFile).config;
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const extraFile = resolve("extra.ts");
  const host = ts.createCompilerHost(options, true);
  const { readFile } = host;
  host.readFile = (path) => (resolve(path) === extraFile ? extra : readFile(path));
  const program = ts.createProgram([extraFile, ...entries.map(({ file }) => file)], options, host);
  const checker = program.getTypeChecker();

  const target = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exportsOf = (path) => {
    const file = program.getSourceFile(resolve(path));
    const module = file && checker.getSymbolAtLocation(file);
    return (module ? checker.getExportsOfModule(module) : [])
      .map((symbol) => ({ name: symbol.name, declarations: target(symbol).declarations }))
      .filter(({ declarations }) => declarations?.length)
      .map(described)
      .sort((a, b) => a.name.localeCompare(b.name, "en"));
  };
  return {
    checker,
    entries,
    exportsOf,
    target,
    files: program.getSourceFiles(),
    extra: program.getSourceFile(extraFile),
  };
}
