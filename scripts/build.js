// Builds dist/: the code, and for each entry point a declaration file with the parts of type-fest that it uses inlined.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";
import { inline } from "./inline.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const STAGE = ".build";
const MAIN = resolve(STAGE, "src/index.d.ts");
const DISPOSABLE = '/// <reference lib="esnext.disposable" />\n';
/** A copy of the declarations would make an imported `Vector` and a required one different types. */
const REQUIRED_TYPES = `// @ts-ignore: the compiler may object that this is an ES module, but only its types are taken.
export * from "./index.js";
`;

/** Other entry points import the main one's types rather than copy them, so users' declarations can name them. */
const keepMainExternal = (entry) => ({
  name: "keep-main-external",
  resolveId(id, importer) {
    if (!importer || resolve(dirname(importer), id.replace(/\.js$/, ".d.ts")) !== MAIN) return null;
    return { id: join(relative(dirname(entry), dirname(MAIN)), "index.js"), external: true };
  },
});

function compile() {
  const { config } = ts.readConfigFile("tsconfig.build.json", ts.sys.readFile);
  // `npm run typecheck` checks the source, so the build need not.
  const overrides = { noCheck: true, outDir: STAGE };
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd(), overrides);
  const program = ts.createProgram(fileNames, options);
  const before = [inline(program.getTypeChecker())];
  const { diagnostics } = program.emit(undefined, undefined, undefined, false, { before });
  const errors = [...program.getSyntacticDiagnostics(), ...diagnostics];
  if (errors.length) throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost(options)));
}

const staged = (target) => resolve(STAGE, "src", relative("dist", target));

/** In CommonJS the path serves wherever the URL does, and Rollup's own stand-in goes wrong under jsdom. */
const COMMON_JS = { format: "cjs", plugins: [{ name: "filename", resolveImportMeta: () => "__filename" }] };
const treeshake = { moduleSideEffects: false };

async function bundleCode(targets) {
  const input = Object.fromEntries(targets.map((target) => [relative("dist", target).slice(0, -3), staged(target)]));
  const bundle = await rollup({ input, treeshake });
  const output = { hoistTransitiveImports: false, minifyInternalExports: false };
  // Node loads a few modules several times faster than it does many.
  await bundle.write({ ...output, dir: "dist", chunkFileNames: "shared/[name].js" });
  // Bundlers get one for each source file, because webpack keeps every subclass in a module that it uses.
  await bundle.write({ ...output, dir: "dist/modules", preserveModules: true, preserveModulesRoot: staged("dist") });
  // For what cannot `require` an ES module, such as Jest.
  const names = { entryFileNames: "[name].cjs", chunkFileNames: "shared/[name].cjs" };
  await bundle.write({ ...output, ...COMMON_JS, ...names, dir: "dist" });
}

/** piscina loads the file that its threads run with `require`. */
async function bundleWorker() {
  const bundle = await rollup({ input: staged("dist/parallel/worker.js"), treeshake });
  await bundle.write({ ...COMMON_JS, file: "dist/parallel/worker.cjs" });
}

async function bundleDeclarations(target) {
  const entry = staged(target);
  const bundle = await rollup({
    input: entry,
    makeAbsoluteExternalsRelative: false,
    plugins: [keepMainExternal(entry), dts({ includeExternal: ["type-fest"] })],
  });
  const { output } = await bundle.generate({ format: "es" });
  writeFileSync(target, DISPOSABLE + output[0].code.replace(/^\/\/\/ <reference lib=.*\n/gm, ""));
  writeFileSync(target.replace(/ts$/, "cts"), REQUIRED_TYPES);
}

for (const folder of [STAGE, "dist"]) rmSync(folder, { recursive: true, force: true });
compile();
const entries = Object.values(JSON.parse(readFileSync("package.json", "utf8")).exports).filter(({ types }) => types);
await bundleCode(entries.map((entry) => entry.default));
await bundleWorker();
for (const { types } of entries) await bundleDeclarations(types);
rmSync(STAGE, { recursive: true });
